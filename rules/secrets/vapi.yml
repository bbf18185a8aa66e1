version: 1
rules:
  - id: vapi.private-key
    name: Vapi private key
    keywords: [vapi_private, vapi_api_key]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the private key in the Vapi account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/vapi.yml
    examples:
      - path: config.js
        text: 'const vapiPrivateKey = "{{uuid}}";'
    negative_examples:
      - 'VAPI_PRIVATE_KEY=${VAPI_PRIVATE_KEY}'
      - 'VAPI_ACCOUNT_ID={{uuid}}'
