version: 1
rules:
  - id: urlscan.api-key
    name: urlscan.io API key
    keywords: [urlscan]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the urlscan.io account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/urlscan
    examples:
      - 'URLSCAN_API_KEY={{uuid}}'
    negative_examples:
      - 'URLSCAN_API_KEY=${URLSCAN_API_KEY}'
      - 'URLSCAN_ACCOUNT_ID={{uuid}}'
