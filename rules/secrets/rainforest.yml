version: 1
rules:
  - id: rainforest.api-key
    name: Rainforest Pay API key
    token: 'apikey_[a-f0-9]{64}'
    confidence: medium
    revoke: Delete the key in the Rainforest portal and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/rainforestpay.yml
    examples:
      - path: terraform.tfvars
        text: 'rainforest_api_key = "apikey_{{hex:64}}"'
      - 'RAINFOREST_API_KEY=sbx_apikey_{{hex:64}}'
    negative_examples:
      - path: client.py
        text: 'client = Client("apikey_{{hex:6}}")'
