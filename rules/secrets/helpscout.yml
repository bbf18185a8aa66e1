version: 1
rules:
  - id: helpscout.client-secret
    name: Help Scout app secret
    keywords: [help_scout_secret, help_scout_client_secret, help_scout_app_secret]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the secret in Help Scout and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/helpscout.yml
    examples:
      - path: client.js
        text: 'const helpscoutClientSecret = "{{alnum:32}}";'
    negative_examples:
      - 'HELPSCOUT_CLIENT_SECRET={{alnum:8}}'
      - 'HELPSCOUT_REQUEST_ID={{alnum:32}}'
