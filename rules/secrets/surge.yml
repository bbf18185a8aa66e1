version: 1
rules:
  - id: surge.token
    name: Surge token
    keywords: [surge_token]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the token in the Surge account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/surge.yml
    examples:
      - 'export SURGE_TOKEN="{{hex:32}}"'
    negative_examples:
      - 'SURGE_TOKEN=${SURGE_TOKEN}'
      - 'SURGE_ACCOUNT_ID={{hex:32}}'
