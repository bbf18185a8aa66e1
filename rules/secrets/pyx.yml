version: 1
rules:
  - id: pyx.api-key
    name: pyx API key
    token: 'sk-pyx-(?:[A-Za-z0-9]{64}|2[A-Za-z]{45})'
    confidence: high
    revoke: Delete the key in the pyx dashboard and create another.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/pyxkeyv1
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/pyxkeyv2
    examples:
      - path: values.yaml
        text: 'pyx_api_key: sk-pyx-{{alnum:64}}'
      - path: terraform.tfvars
        text: 'pyx_api_key = "sk-pyx-2{{alpha:45}}"'
    negative_examples:
      - path: config.json
        text: '{"pyxApiKey": "sk-pyx-{{alnum:6}}"}'
