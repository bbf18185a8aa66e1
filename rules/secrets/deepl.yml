version: 1
rules:
  - id: deepl.free-api-key
    name: DeepL API key of a free account
    token: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}:fx'
    confidence: high
    revoke: Deactivate the key in your DeepL account.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/deepl.yml
    examples:
      - path: config.yml
        text: 'deepl_auth_key: "{{uuid}}:fx"'
    negative_examples:
      - 'request: {{uuid}}'

  - id: deepl.api-key
    name: DeepL API key
    keywords: [deepl_auth_key, deepl_api_key, deepl_key]
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Deactivate the key in your DeepL account.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/deepl.yml
    examples:
      - 'DEEPL_API_KEY={{uuid}}'
    negative_examples:
      - 'DEEPL_API_KEY={{hex:8}}'
      - 'DEEPL_REQUEST_ID={{uuid}}'
