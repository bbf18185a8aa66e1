version: 1
rules:
  - id: composio.api-key
    name: Composio API key
    keywords: [composio]
    value: '[ac]k_[A-Za-z0-9_-]{20}'
    confidence: medium
    revoke: Revoke the key in Composio and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/composio.yml
    examples:
      - path: config.json
        text: '{ "composioApiKey": "ak_{{alnum:20}}" }'
    negative_examples:
      - 'COMPOSIO_API_KEY=ak_{{alnum:5}}'
      - 'COMPOSIO_REQUEST_ID=ak_{{alnum:20}}'
