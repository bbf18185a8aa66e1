version: 1
rules:
  - id: asaas.api-key
    name: Asaas API key
    token: 'aact_(?:prod|hmlg)_[A-Za-z0-9_-]{20,}'
    confidence: high
    revoke: Revoke the key in Asaas and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/asaas.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'asaas_api_key: "aact_prod_{{alnum:120}}"'
      - 'access_token: $aact_hmlg_{{alnum:120}}'
    negative_examples:
      - 'aact_prod_{{alnum:8}}'
