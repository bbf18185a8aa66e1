version: 1
rules:
  - id: onelogin.client-secret
    name: OneLogin client secret
    keywords: [onelogin]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the client secret in the OneLogin account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/onelogin
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/onelogin.yml
    examples:
      - 'ONELOGIN_CLIENT_SECRET={{hex:64}}'
    negative_examples:
      - 'ONELOGIN_CLIENT_SECRET=${ONELOGIN_CLIENT_SECRET}'
      - 'ONELOGIN_ACCOUNT_ID={{hex:64}}'
