version: 1
rules:
  - id: paddle.api-key
    name: Paddle API key
    token: 'pdl_(?:live|sdbx)_apikey_[a-z0-9]{26}_[A-Za-z0-9]{22}_[A-Za-z0-9]{3}'
    confidence: high
    revoke: Revoke the key in Paddle under Developer tools > Authentication.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/paddle.yml
    examples:
      - path: config.json
        text: '{"paddleApiKey": "pdl_live_apikey_{{loweralnum:26}}_{{alnum:22}}_{{alnum:3}}"}'
      - path: client.py
        text: 'client = Client("pdl_sdbx_apikey_{{loweralnum:26}}_{{alnum:22}}_{{alnum:3}}")'
    negative_examples:
      - path: main.go
        text: 'paddleApiKey := "pdl_live_apikey_{{loweralnum:6}}_{{alnum:22}}_{{alnum:3}}"'

  - id: paddle.webhook-secret
    name: Paddle webhook secret
    token: 'pdl_ntfset_[A-Za-z0-9]{26}_[A-Za-z0-9+/]{32}'
    confidence: high
    revoke: Replace the notification destination in Paddle.
    examples:
      - path: config.js
        text: 'const paddleWebhookSecret = "pdl_ntfset_{{loweralnum:26}}_{{base64:32}}";'
    negative_examples:
      - path: values.yaml
        text: 'paddle_webhook_secret: pdl_ntfset_{{loweralnum:26}}_{{base64:6}}'
