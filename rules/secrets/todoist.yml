version: 1
rules:
  - id: todoist.api-token
    name: Todoist API token
    keywords: [todoist]
    value: '[a-f0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Todoist account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/todoist
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/todoist.yml
    examples:
      - path: values.yaml
        text: 'todoist_api_token: {{hex:40}}'
    negative_examples:
      - 'TODOIST_API_TOKEN=${TODOIST_API_TOKEN}'
      - 'TODOIST_ACCOUNT_ID={{hex:40}}'
