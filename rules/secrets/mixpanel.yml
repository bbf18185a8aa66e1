version: 1
rules:
  - id: mixpanel.api-secret
    name: Mixpanel API secret
    keywords: [mixpanel_secret, mixpanel_api_secret, mixpanel_service_account_secret]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Reset the secret in the Mixpanel project's settings, or delete the service account.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mixpanel.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/mixpanel
    examples:
      - path: config.js
        text: 'const mixpanelApiSecret = "{{hex:32}}";'
    negative_examples:
      - 'MIXPANEL_TOKEN={{hex:32}}'
