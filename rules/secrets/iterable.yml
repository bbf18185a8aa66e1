version: 1
rules:
  - id: iterable.api-key
    name: Iterable API key
    keywords: [iterable_api_key, iterable_key]
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the key in Iterable and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/iterable.yml
    examples:
      - path: config.yml
        text: 'iterable_api_key: "{{hex:32}}"'
    negative_examples:
      - 'ITERABLE_API_KEY={{hex:8}}'
      - 'ITERABLE_REQUEST_ID={{hex:32}}'
