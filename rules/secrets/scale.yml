version: 1
rules:
  - id: scale.api-key
    name: Scale AI API key
    keywords: [scale_api, scale_ai, scale_key]
    value: 'live_(?:auth_)?[a-f0-9]{32}'
    confidence: medium
    revoke: Regenerate the key in the Scale dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/scale.yml
    examples:
      - path: config.json
        text: '{"scaleApiKey": "live_{{hex:32}}"}'
    negative_examples:
      - 'SCALE_API_KEY=${SCALE_API_KEY}'
