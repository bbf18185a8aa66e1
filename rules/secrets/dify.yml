version: 1
rules:
  - id: dify.api-key
    name: Dify API key
    keywords: [dify]
    value: 'app-[A-Za-z0-9]{24}'
    confidence: medium
    revoke: Revoke the key in Dify and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/dify.yml
    examples:
      - path: config.json
        text: '{ "difyApiKey": "app-{{alnum:24}}" }'
    negative_examples:
      - 'DIFY_API_KEY=app-{{alnum:6}}'
      - 'DIFY_REQUEST_ID=app-{{alnum:24}}'
