version: 1
rules:
  - id: e2b.api-key
    name: E2B API key
    token: 'e2b_[0-9a-f]{40}'
    confidence: high
    revoke: Revoke the key in E2B and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/e2b.yml
    examples:
      - path: settings.py
        text: 'E2B_API_KEY = "e2b_{{hex:40}}"'
    negative_examples:
      - 'E2B_API_KEY=e2b_{{hex:10}}'
