version: 1
rules:
  - id: pipedream.api-key
    name: Pipedream API key
    keywords: [pipedream]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Pipedream account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pipedream
    examples:
      - path: config.js
        text: 'const pipedreamApiKey = "{{hex:32}}";'
    negative_examples:
      - 'PIPEDREAM_API_KEY=${PIPEDREAM_API_KEY}'
      - 'PIPEDREAM_ACCOUNT_ID={{hex:32}}'
