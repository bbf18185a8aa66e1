version: 1
rules:
  - id: wiz.client-secret
    name: Wiz client secret
    keywords: [wiz_client_secret]
    value: '[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the client secret in the Wiz account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/wiz
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/wiz.yml
    examples:
      - 'WIZ_CLIENT_SECRET={{alnum:64}}'
    negative_examples:
      - 'WIZ_CLIENT_SECRET=${WIZ_CLIENT_SECRET}'
      - 'WIZ_ACCOUNT_ID={{alnum:64}}'
