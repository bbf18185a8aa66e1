version: 1
rules:
  - id: infura.api-key
    name: Infura API key in a URL
    pattern: '\.infura\.io/(?:ws/)?v3/(?P<secret>[0-9a-f]{32})\b'
    confidence: medium
    profile: self-identifying
    revoke: Revoke the key in Infura and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/infura.yml
    examples:
      - 'https://mainnet.infura.io/v3/{{hex:32}}'
    negative_examples:
      - 'https://mainnet.infura.io/v3/$INFURA_KEY'
