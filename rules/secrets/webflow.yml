version: 1
rules:
  - id: webflow.api-token
    name: Webflow API token
    keywords: [webflow]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Webflow account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/webflow
    examples:
      - 'export WEBFLOW_API_TOKEN="{{hex:64}}"'
    negative_examples:
      - 'WEBFLOW_API_TOKEN=${WEBFLOW_API_TOKEN}'
      - 'WEBFLOW_ACCOUNT_ID={{hex:64}}'
