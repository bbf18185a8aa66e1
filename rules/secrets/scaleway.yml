version: 1
rules:
  - id: scaleway.secret-key
    name: Scaleway secret key
    keywords: [scaleway, scw_secret, scw_token]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the secret key in the Scaleway account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/scalewaykey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'scalewaySecretKey := "{{uuid}}"'
    negative_examples:
      - 'SCALEWAY_SECRET_KEY=${SCALEWAY_SECRET_KEY}'
      - 'SCALEWAY_ACCOUNT_ID={{uuid}}'
