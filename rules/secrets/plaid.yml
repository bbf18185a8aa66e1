version: 1
rules:
  - id: plaid.access-token
    name: Plaid access token
    token: 'access-(?:production|development|sandbox)-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Call Plaid's /item/access_token/invalidate endpoint.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/plaidkey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'PLAID_ACCESS_TOKEN = "access-production-{{uuid}}"'
      - path: config.json
        text: '{"plaidAccessToken": "access-sandbox-{{uuid}}"}'
    negative_examples:
      - 'link_token = "link-sandbox-{{uuid}}"'

  - id: plaid.secret
    name: Plaid secret
    keywords: [plaid]
    value: '[a-z0-9]{30}'
    confidence: medium
    revoke: Rotate the secret on the Keys page of the Plaid Dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/plaidkey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.js
        text: 'const plaidSecret = "{{hex:30}}";'
    negative_examples:
      - 'PLAID_CLIENT_ID={{hex:24}}'
