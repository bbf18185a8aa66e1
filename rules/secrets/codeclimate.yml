version: 1
rules:
  - id: codeclimate.repository-token
    name: Code Climate repository token
    keywords: [code_climate]
    value: '[0-9A-Fa-f]{64}'
    confidence: medium
    revoke: Revoke the token in Code Climate and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/codeclimate.yml
    examples:
      - 'CODECLIMATE_REPO_TOKEN={{hex:64}}'
    negative_examples:
      - 'CODECLIMATE_REPO_TOKEN={{hex:12}}'
      - 'CODECLIMATE_REQUEST_ID={{hex:64}}'
