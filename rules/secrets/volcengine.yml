version: 1
rules:
  - id: volcengine.ark-api-key
    name: Volcengine Ark API key
    keywords: [volcengine, doubao]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Volcengine Ark account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/volcengine.yml
    examples:
      - path: config.json
        text: '{"volcengineArkApiKey": "{{uuid}}"}'
    negative_examples:
      - 'VOLCENGINE_ARK_API_KEY=${VOLCENGINE_ARK_API_KEY}'
      - 'VOLCENGINE_ACCOUNT_ID={{uuid}}'
