version: 1
rules:
  - id: aiven.token
    name: Aiven authentication token
    keywords: [aiven]
    value: '[A-Za-z0-9+/=]{372}'
    confidence: medium
    revoke: Revoke the token in Aiven and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/aiven.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'aivenToken := "{{base64:372}}"'
    negative_examples:
      - 'AIVEN_TOKEN={{base64:12}}'
      - 'AIVEN_REQUEST_ID={{base64:372}}'
