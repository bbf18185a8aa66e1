version: 1
rules:
  - id: bitly.access-token
    name: Bitly access token
    keywords: [bitly]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Revoke the token in Bitly and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/bitly.yml
    examples:
      - path: settings.py
        text: 'BITLY_ACCESS_TOKEN = "{{hex:40}}"'
    negative_examples:
      - 'BITLY_ACCESS_TOKEN={{hex:10}}'
      - 'bitly: {{hex:40}}'
