version: 1
rules:
  - id: novu.secret-key
    name: Novu secret key
    keywords: [novu_secret, novu_api_key]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the secret key in the Novu account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/novu.yml
    examples:
      - path: main.go
        text: 'novuSecretKey := "{{hex:32}}"'
    negative_examples:
      - 'NOVU_SECRET_KEY=${NOVU_SECRET_KEY}'
      - 'NOVU_ACCOUNT_ID={{hex:32}}'
