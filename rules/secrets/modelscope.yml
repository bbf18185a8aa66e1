version: 1
rules:
  - id: modelscope.access-token
    name: ModelScope access token
    keywords: [modelscope]
    value: '(?:ms-)?[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Delete the token in the ModelScope account settings and create another.
    examples:
      - path: terraform.tfvars
        text: 'modelscope_access_token = "ms-{{uuid}}"'
    negative_examples:
      - 'MODELSCOPE_ACCESS_TOKEN=${MODELSCOPE_ACCESS_TOKEN}'
