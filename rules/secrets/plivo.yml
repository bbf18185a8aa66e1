version: 1
rules:
  - id: plivo.auth-token
    name: Plivo auth token
    keywords: [plivo]
    value: '[A-Za-z0-9_-]{40}'
    confidence: medium
    revoke: Revoke or regenerate the auth token in the Plivo account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/plivo
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'export PLIVO_AUTH_TOKEN="{{alnum:40}}"'
    negative_examples:
      - 'PLIVO_AUTH_TOKEN=${PLIVO_AUTH_TOKEN}'
      - 'PLIVO_ACCOUNT_ID={{alnum:40}}'
