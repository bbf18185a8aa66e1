version: 1
rules:
  - id: clarifai.access-token
    name: Clarifai access token
    keywords: [clarifai]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the token in Clarifai and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/clarifai.yml
    examples:
      - path: client.js
        text: 'const clarifaiAccessToken = "{{hex:32}}";'
    negative_examples:
      - 'CLARIFAI_ACCESS_TOKEN={{hex:8}}'
      - 'clarifai: {{hex:32}}'
