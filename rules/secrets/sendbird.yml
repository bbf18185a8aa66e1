version: 1
rules:
  - id: sendbird.api-token
    name: Sendbird API token
    keywords: [sendbird]
    value: '[a-f0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Sendbird account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sendbird
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'sendbirdApiToken := "{{hex:40}}"'
    negative_examples:
      - 'SENDBIRD_API_TOKEN=${SENDBIRD_API_TOKEN}'
      - 'SENDBIRD_ACCOUNT_ID={{hex:40}}'
