version: 1
rules:
  - id: baseten.api-key
    name: Baseten API key
    keywords: [baseten]
    value: '[A-Za-z0-9]{8}\.[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the key in Baseten and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/baseten.yml
    examples:
      - path: config.yml
        text: 'baseten_api_key: "{{alnum:8}}.{{alnum:32}}"'
    negative_examples:
      - 'BASETEN_API_KEY={{alnum:8}}.{{alnum:8}}'
      - 'BASETEN_REQUEST_ID={{alnum:8}}.{{alnum:32}}'
