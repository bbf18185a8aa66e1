version: 1
rules:
  - id: lacework.api-secret
    name: Lacework API secret
    keywords: [lacework, lw_api_secret]
    value: '_[A-Za-z0-9]{31,32}'
    confidence: medium
    revoke: Revoke the secret in Lacework and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/lacework.yml
    examples:
      - path: main.go
        text: 'laceworkApiSecret := "_{{hex:32}}"'
    negative_examples:
      - 'LACEWORK_API_SECRET=_{{hex:8}}'
      - 'LACEWORK_REQUEST_ID=_{{hex:32}}'
