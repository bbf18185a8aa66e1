version: 1
rules:
  - id: intra42.client-secret
    name: 42 Intra client secret
    token: 's-s4t2(?:ud|af)-[0-9a-f]{64}'
    confidence: high
    revoke: Revoke the secret in 42 Intra and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/intra42
    examples:
      - 'INTRA42_CLIENT_SECRET=s-s4t2ud-{{hex:64}}'
    negative_examples:
      - 'u-s4t2ud-{{hex:64}}'
