version: 1
rules:
  - id: appcenter.api-token
    name: App Center API token
    keywords: [app_center_token, app_center_api_token, app_center_access_token]
    value: '[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Revoke the token in App Center and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/appcenter.yml
    examples:
      - 'APPCENTER_API_TOKEN={{hex:40}}'
    negative_examples:
      - 'APPCENTER_API_TOKEN={{hex:10}}'
      - 'APPCENTER_REQUEST_ID={{hex:40}}'
