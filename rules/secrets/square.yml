version: 1
rules:
  - id: square.access-token
    name: Square access token
    # Base64 of binary data often holds EAAA, but with more zero bytes near it.
    token: 'EAAA[A-Za-z0-9_-]{60}'
    min_entropy: 4.6
    except: 'AAAAA'
    confidence: medium
    revoke: Replace it on the application's page in the Square Developer Console.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/squareapikey
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: config.json
        text: '{"squareAccessToken": "EAAA{{base64url:60}}"}'
    negative_examples:
      - 'EAAAAAAAAAAQAAAB{{alnum:48}}'

  - id: square.legacy-access-token
    name: Square legacy access token
    token: 'sq0at[bp]-[A-Za-z0-9_-]{22,43}'
    confidence: high
    revoke: Replace it on the application's page in the Square Developer Console.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/square.yml
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: main.go
        text: 'squareLegacyAccessToken := "sq0atp-{{base64url:22}}"'
    negative_examples:
      - 'applicationId: "sq0idp-{{base64url:22}}"'

  - id: square.oauth-secret
    name: Square OAuth application secret
    token: 'sq0cs[a-z]-[A-Za-z0-9_-]{40,50}'
    confidence: high
    revoke: Replace it on the application's page in the Square Developer Console.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/squareapikey
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/squareapp
    examples:
      - path: client.py
        text: 'client = Client("sq0csp-{{base64url:43}}")'
      - 'export SQUARE_OAUTH_SECRET="sandbox-sq0csb-{{base64url:43}}"'
    negative_examples:
      - 'curl -H "Authorization: Bearer sq0csp-{{base64url:6}}" "$API_URL"'
