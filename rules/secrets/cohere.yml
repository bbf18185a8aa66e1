version: 1
rules:
  - id: cohere.api-key
    name: Cohere API key
    keywords: [cohere_api_key, cohere_key, cohere_token, cohere_secret]
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Revoke the key in Cohere and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cohere.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "cohereApiKey": "{{alnum:40}}" }'
    negative_examples:
      - 'COHERE_API_KEY={{alnum:10}}'
      - 'COHERE_REQUEST_ID={{alnum:40}}'
