version: 1
rules:
  - id: fastly.api-token
    name: Fastly API token
    keywords: [fastly]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9_-]{32}'
    confidence: medium
    revoke: Revoke the token in Fastly and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/fastly.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const fastlyApiToken = "{{alnum:32}}";'
    negative_examples:
      - 'FASTLY_API_TOKEN={{alnum:8}}'
      - 'fastly: {{alnum:32}}'
