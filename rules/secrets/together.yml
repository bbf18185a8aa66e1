version: 1
rules:
  - id: together.api-key
    name: Together AI API key
    token: 'tgp_v1_[A-Za-z0-9_-]{43}'
    confidence: high
    revoke: Delete the key in the Together AI settings and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: settings.py
        text: 'TOGETHER_API_KEY = "tgp_v1_{{base64url:43}}"'
    negative_examples:
      - path: config.js
        text: 'const togetherApiKey = "tgp_v1_{{base64url:6}}";'
