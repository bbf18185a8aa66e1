version: 1
rules:
  - id: fal.api-key
    name: fal API key
    keywords: [fal_key, fal_api_key, fal_ai]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}:[0-9a-f]{32}'
    confidence: medium
    revoke: Revoke the key in fal and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/falai.yml
    examples:
      - path: settings.py
        text: 'FAL_API_KEY = "{{uuid}}:{{hex:32}}"'
    negative_examples:
      - 'FAL_API_KEY={{uuid}}:{{hex:8}}'
      - 'FAL_REQUEST_ID={{uuid}}:{{hex:32}}'
