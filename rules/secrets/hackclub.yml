version: 1
rules:
  - id: hackclub.api-key
    name: Hack Club AI API key
    token: 'sk-hc-v1-[0-9a-f]{64}'
    confidence: high
    revoke: Revoke the key in Hack Club AI and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hackclub.yml
    examples:
      - 'HACKCLUB_API_KEY=sk-hc-v1-{{hex:64}}'
    negative_examples:
      - 'HACKCLUB_API_KEY=sk-hc-v1-{{hex:12}}'
