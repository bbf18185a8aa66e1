version: 1
rules:
  - id: robinhood.api-key
    name: Robinhood Crypto API key
    token: 'rh-api-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Delete the credentials in Robinhood's crypto account settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/robinhoodcrypto
    examples:
      - path: settings.py
        text: 'ROBINHOOD_API_KEY = "rh-api-{{uuid}}"'
    negative_examples:
      - path: config.js
        text: 'const robinhoodApiKey = "rh-api-{{hex:6}}";'
