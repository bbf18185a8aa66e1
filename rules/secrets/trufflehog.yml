version: 1
rules:
  - id: trufflehog.api-secret
    name: TruffleHog Enterprise API secret
    token: 'thog-secret-[a-f0-9]{32}'
    confidence: high
    revoke: Delete the key in the TruffleHog Enterprise dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/trufflehogenterprise
    examples:
      - 'TRUFFLEHOG_API_SECRET=thog-secret-{{hex:32}}'
    negative_examples:
      - 'X-Thog-Key: thog-key-{{hex:16}}'
