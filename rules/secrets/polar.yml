version: 1
rules:
  - id: polar.access-token
    name: Polar access or refresh token
    token: 'polar_(?:oat|pat|cst|mst|[ar]t(?:_[ou])?)_[A-Za-z0-9]{43}'
    check: crc32-base62
    confidence: high
    revoke: Revoke the token in Polar's settings.
    references:
      - https://github.com/polarsource/polar/blob/main/server/polar/kit/crypto.py
    examples:
      - 'POLAR_ACCESS_TOKEN=polar_oat_{{alnum:37}}{{crc32-base62}}'
      - path: config.js
        text: 'const polarAccessToken = "polar_at_u_{{alnum:37}}{{crc32-base62}}";'
    negative_examples:
      - 'url = "/checkout/polar_cl_{{alnum:43}}"'

  - id: polar.client-secret
    name: Polar OAuth client secret
    token: 'polar_cs_[A-Za-z0-9]{43}'
    check: crc32-base62
    confidence: high
    revoke: Delete the OAuth app in Polar's settings.
    references:
      - https://github.com/polarsource/polar/blob/main/server/polar/kit/crypto.py
    examples:
      - 'export POLAR_CLIENT_SECRET="polar_cs_{{alnum:37}}{{crc32-base62}}"'
    negative_examples:
      - 'client_id = "polar_ci_{{alnum:43}}"'
