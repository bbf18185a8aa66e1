version: 1
rules:
  - id: percy.token
    name: Percy token
    keywords: [percy_token]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the token in the Percy account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/percy
    examples:
      - 'PERCY_TOKEN={{hex:64}}'
    negative_examples:
      - 'PERCY_TOKEN=${PERCY_TOKEN}'
      - 'PERCY_ACCOUNT_ID={{hex:64}}'
