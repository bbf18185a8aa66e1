version: 1
rules:
  - id: intercom.access-token
    name: Intercom access token
    keywords: [intercom]
    value: '[A-Za-z0-9+/]{59}='
    confidence: medium
    revoke: Revoke the token in Intercom and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/intercom.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'intercomAccessToken := "{{base64(tok:{{hex:40}})}}"'
    negative_examples:
      - 'INTERCOM_ACCESS_TOKEN={{base64(tok:{{hex:10}})}}'
      - 'INTERCOM_REQUEST_ID={{base64(tok:{{hex:40}})}}'
