version: 1
rules:
  - id: cloudsmith.api-key
    name: Cloudsmith API key
    token: 'csa_[0-9a-f]{30}[A-Za-z0-9]{6}'
    confidence: high
    revoke: Revoke the key in Cloudsmith and create a new one.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'cloudsmith_api_key = "csa_{{hex:30}}{{alnum:6}}"'
    negative_examples:
      - 'CLOUDSMITH_API_KEY=csa_{{hex:7}}{{alnum:6}}'
