version: 1
rules:
  - id: zendesk.api-token
    name: Zendesk API token
    keywords: [zendesk]
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Zendesk account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/zendeskapi
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.js
        text: 'const zendeskApiToken = "{{alnum:40}}";'
    negative_examples:
      - 'ZENDESK_API_TOKEN=${ZENDESK_API_TOKEN}'
      - 'ZENDESK_ACCOUNT_ID={{alnum:40}}'
