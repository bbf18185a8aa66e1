version: 1
rules:
  - id: loops.api-key
    name: Loops API key
    keywords: [loops_api_key]
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the key in Loops and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/loops.yml
    examples:
      - 'LOOPS_API_KEY={{hex:32}}'
    negative_examples:
      - 'LOOPS_API_KEY={{hex:8}}'
      - 'LOOPS_REQUEST_ID={{hex:32}}'
