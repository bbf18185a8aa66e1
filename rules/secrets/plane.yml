version: 1
rules:
  - id: plane.api-key
    name: Plane API key or webhook secret
    token: 'plane_(?:api|wh)_[a-f0-9]{32}'
    confidence: high
    revoke: Delete the token, or regenerate the webhook's secret, in Plane's settings.
    references:
      - https://github.com/makeplane/plane/blob/preview/apps/api/plane/db/models/api.py
      - https://github.com/makeplane/plane/blob/preview/apps/api/plane/db/models/webhook.py
    examples:
      - path: config.js
        text: 'const planeApiKey = "plane_api_{{hex:32}}";'
      - path: main.go
        text: 'planeApiKey := "plane_wh_{{hex:32}}"'
    negative_examples:
      - path: values.yaml
        text: 'plane_api_key: plane_api_{{hex:6}}'
