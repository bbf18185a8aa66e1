version: 1
rules:
  - id: civo.api-key
    name: Civo API key
    keywords: [civo]
    value: '[A-Za-z0-9]{50}'
    confidence: medium
    revoke: Revoke the key in Civo and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/civo.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'CIVO_API_KEY={{alnum:50}}'
    negative_examples:
      - 'CIVO_API_KEY={{alnum:12}}'
      - 'CIVO_REQUEST_ID={{alnum:50}}'
