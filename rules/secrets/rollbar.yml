version: 1
rules:
  - id: rollbar.access-token
    name: Rollbar access token
    keywords: [rollbar]
    value: '[a-f0-9]{32}(?:[a-f0-9]{64})?'
    confidence: medium
    revoke: Revoke or regenerate the access token in the Rollbar account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/rollbar.yml
    examples:
      - 'export ROLLBAR_ACCESS_TOKEN="{{hex:32}}"'
    negative_examples:
      - 'ROLLBAR_ACCESS_TOKEN=${ROLLBAR_ACCESS_TOKEN}'
      - 'ROLLBAR_ACCOUNT_ID={{hex:32}}'
