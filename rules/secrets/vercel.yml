version: 1
rules:
  - id: vercel.access-token
    name: Vercel access token
    token: 'vc[pi]_[A-Za-z0-9]{56}'
    confidence: high
    revoke: Delete the token at vercel.com/account/tokens, or remove the integration that holds it.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: settings.py
        text: 'VERCEL_TOKEN = "vcp_{{alnum:56}}"'
      - path: config.json
        text: '{"vercelToken": "vci_{{alnum:56}}"}'
    negative_examples:
      - path: config.js
        text: 'const vercelToken = "vcp_{{alnum:6}}";'

  - id: vercel.app-token
    name: Vercel app access or refresh token
    token: 'vc[ar]_[A-Za-z0-9]{56}'
    confidence: high
    revoke: Revoke the app's authorization in the Vercel account.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: values.yaml
        text: 'vercel_app_token: vca_{{alnum:56}}'
      - path: terraform.tfvars
        text: 'vercel_app_token = "vcr_{{alnum:56}}"'
    negative_examples:
      - path: config.json
        text: '{"vercelAppToken": "vca_{{alnum:6}}"}'

  - id: vercel.ai-gateway-key
    name: Vercel AI Gateway key
    token: 'vck_[A-Za-z0-9]{56}'
    confidence: high
    revoke: Delete the key in the AI Gateway section of the Vercel dashboard.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: terraform.tfvars
        text: 'ai_gateway_api_key = "vck_{{alnum:56}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("vck_{{alnum:6}}")'

  - id: vercel.legacy-token
    name: Vercel legacy access token
    keywords: [vercel]
    value: '[A-Za-z0-9]{24}'
    confidence: medium
    revoke: Delete the token at vercel.com/account/tokens.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/vercel
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'vercelToken := "{{alnum:24}}"'
    negative_examples:
      - 'VERCEL_ORG_ID={{alnum:24}}'
