version: 1
rules:
  - id: box.client-secret
    name: Box client secret or access token
    keywords: [box_client_secret, box_access_token, box_developer_token]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Replace it on the Configuration tab of the app in the Box Developer Console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/box.yml
    examples:
      - path: config.json
        text: '{ "boxClientSecret": "{{alnum:32}}" }'
    negative_examples:
      - 'BOX_CLIENT_SECRET={{alnum:8}}'
      - 'BOX_REQUEST_ID={{alnum:32}}'
