version: 1
rules:
  - id: pinata.api-secret
    name: Pinata API secret
    keywords: [pinata]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the API secret in the Pinata account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pinata
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pinata.yml
    examples:
      - path: config.js
        text: 'const pinataApiSecret = "{{hex:64}}";'
    negative_examples:
      - 'PINATA_API_SECRET=${PINATA_API_SECRET}'
      - 'PINATA_ACCOUNT_ID={{hex:64}}'
