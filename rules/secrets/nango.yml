version: 1
rules:
  - id: nango.secret-key
    name: Nango secret key
    keywords: [nango_secret, nango_api_key]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the secret key in the Nango account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/nango.yml
    examples:
      - 'export NANGO_SECRET_KEY="{{uuid}}"'
    negative_examples:
      - 'NANGO_SECRET_KEY=${NANGO_SECRET_KEY}'
      - 'NANGO_ACCOUNT_ID={{uuid}}'
