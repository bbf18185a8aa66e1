version: 1
rules:
  - id: opsgenie.api-key
    name: Opsgenie API key
    keywords: [opsgenie, genie_key]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Opsgenie account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/opsgenie
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/opsgenie.yml
    examples:
      - path: config.js
        text: 'const opsgenieApiKey = "{{uuid}}";'
    negative_examples:
      - 'OPSGENIE_API_KEY=${OPSGENIE_API_KEY}'
      - 'OPSGENIE_ACCOUNT_ID={{uuid}}'
