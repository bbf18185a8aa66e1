version: 1
rules:
  - id: railway.api-token
    name: Railway API token
    keywords: [railway_token, railway_api]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Railway account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/railway.yml
    examples:
      - path: main.go
        text: 'railwayApiToken := "{{uuid}}"'
    negative_examples:
      - 'RAILWAY_API_TOKEN=${RAILWAY_API_TOKEN}'
      - 'RAILWAY_ACCOUNT_ID={{uuid}}'
