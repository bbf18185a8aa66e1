version: 1
rules:
  - id: posthog.personal-api-key
    name: PostHog personal API key
    token: 'phx_[A-Za-z0-9]{40,60}'
    confidence: high
    revoke: Delete or roll the key in PostHog under Personal API keys.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/posthog
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/posthog.yml
    examples:
      - path: config.json
        text: '{"posthogPersonalApiKey": "phx_{{alnum:47}}"}'
    negative_examples:
      - 'posthog.init("phc_{{alnum:43}}")'

  - id: posthog.secret-key
    name: PostHog project secret key
    token: 'phs_[A-Za-z0-9]{40,60}'
    confidence: high
    revoke: Rotate the key in the PostHog project's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/posthog.yml
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: main.go
        text: 'posthogSecretKey := "phs_{{alnum:47}}"'
    negative_examples:
      - path: terraform.tfvars
        text: 'posthog_secret_key = "phs_{{alnum:6}}"'

  - id: posthog.oauth-token
    name: PostHog OAuth token
    token: 'ph[ar]_[A-Za-z0-9]{40,60}'
    confidence: high
    revoke: Revoke the application's access in the PostHog account.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/posthog.yml
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: config.js
        text: 'const posthogOauthToken = "pha_{{alnum:43}}";'
      - path: main.go
        text: 'posthogOauthToken := "phr_{{alnum:43}}"'
    negative_examples:
      - path: values.yaml
        text: 'posthog_oauth_token: pha_{{alnum:6}}'
