version: 1
rules:
  - id: statuspage.api-key
    name: Statuspage API key
    keywords: [statuspage]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Statuspage account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/statuspage
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/statuspage.yml
    examples:
      - path: main.go
        text: 'statuspageApiKey := "{{uuid}}"'
    negative_examples:
      - 'STATUSPAGE_API_KEY=${STATUSPAGE_API_KEY}'
      - 'STATUSPAGE_ACCOUNT_ID={{uuid}}'
