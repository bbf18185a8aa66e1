version: 1
rules:
  - id: zoom.client-secret
    name: Zoom client secret
    keywords: [zoom_client_secret, zoom_api_secret, zoom_sdk_secret]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the client secret in the Zoom account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/zoom.yml
    examples:
      - path: config.json
        text: '{"zoomClientSecret": "{{alnum:32}}"}'
    negative_examples:
      - 'ZOOM_CLIENT_SECRET=${ZOOM_CLIENT_SECRET}'
      - 'ZOOM_ACCOUNT_ID={{alnum:32}}'
