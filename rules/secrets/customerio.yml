version: 1
rules:
  - id: customerio.api-key
    name: Customer.io API key
    keywords: [customer_io]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9a-f]{20}|[0-9a-f]{32}'
    confidence: medium
    revoke: Revoke the key in Customer.io and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/customerio.yml
    examples:
      - path: main.go
        text: 'customerioApiKey := "{{hex:32}}"'
    negative_examples:
      - 'CUSTOMERIO_API_KEY={{hex:8}}'
      - 'customerio: {{hex:32}}'
