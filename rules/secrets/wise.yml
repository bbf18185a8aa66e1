version: 1
rules:
  - id: wise.api-token
    name: Wise API token
    keywords: [transferwise, wise_api_token, wise_api_key]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Wise account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/transferwise
    examples:
      - path: main.go
        text: 'wiseApiToken := "{{uuid}}"'
    negative_examples:
      - 'WISE_API_TOKEN=${WISE_API_TOKEN}'
      - 'WISE_ACCOUNT_ID={{uuid}}'
