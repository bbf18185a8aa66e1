version: 1
rules:
  - id: vastai.api-key
    name: Vast.ai API key
    keywords: [vast_api_key, vast_ai]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Vast.ai account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/vastai.yml
    examples:
      - path: config.js
        text: 'const vastaiApiKey = "{{hex:64}}";'
    negative_examples:
      - 'VASTAI_API_KEY=${VASTAI_API_KEY}'
      - 'VASTAI_ACCOUNT_ID={{hex:64}}'
