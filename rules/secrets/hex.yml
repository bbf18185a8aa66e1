version: 1
rules:
  - id: hex.api-token
    name: Hex API token
    token: 'hxt[wp]_[0-9a-f]{96}'
    confidence: high
    revoke: Revoke the token in Hex and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hex.yml
    examples:
      - path: config.yml
        text: 'hex_api_token: "hxtw_{{hex:96}}"'
    negative_examples:
      - 'HEX_API_TOKEN=hxtw_{{hex:12}}'
