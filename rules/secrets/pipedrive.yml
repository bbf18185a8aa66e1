version: 1
rules:
  - id: pipedrive.api-token
    name: Pipedrive API token
    keywords: [pipedrive]
    value: '[a-f0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Pipedrive account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pipedrive
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pipedrive.yml
    examples:
      - path: settings.py
        text: 'PIPEDRIVE_API_TOKEN = "{{hex:40}}"'
    negative_examples:
      - 'PIPEDRIVE_API_TOKEN=${PIPEDRIVE_API_TOKEN}'
      - 'PIPEDRIVE_ACCOUNT_ID={{hex:40}}'
