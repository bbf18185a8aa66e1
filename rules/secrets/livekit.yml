version: 1
rules:
  - id: livekit.api-secret
    name: LiveKit API secret
    keywords: [livekit]
    value: '[A-Za-z0-9]{43,44}'
    confidence: medium
    revoke: Revoke the secret in LiveKit and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/livekit.yml
    examples:
      - 'LIVEKIT_API_SECRET={{alnum:43}}'
    negative_examples:
      - 'LIVEKIT_API_SECRET={{alnum:10}}'
      - 'LIVEKIT_REQUEST_ID={{alnum:43}}'
