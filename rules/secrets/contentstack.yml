version: 1
rules:
  - id: contentstack.management-token
    name: Contentstack management token
    keywords: [contentstack_management, contentstack_token, contentstack_auth]
    value: 'cs[0-9a-f]{24,32}'
    confidence: medium
    revoke: Revoke the token in Contentstack and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/contentstack.yml
    examples:
      - path: config.json
        text: '{ "contentstackManagementToken": "cs{{hex:32}}" }'
    negative_examples:
      - 'CONTENTSTACK_MANAGEMENT_TOKEN=cs{{hex:8}}'
      - 'CONTENTSTACK_REQUEST_ID=cs{{hex:32}}'
