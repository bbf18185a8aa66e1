version: 1
rules:
  - id: coinbase.api-secret
    name: Coinbase API secret or access token
    keywords: [coinbase]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{32}|[A-Za-z0-9_-]{64}|[A-Za-z0-9+/]{86}=='
    confidence: medium
    revoke: Revoke the token in Coinbase and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/coinbase.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const coinbaseApiSecret = "{{alnum:32}}";'
      - path: config.yml
        text: 'coinbase_api_secret: "{{base64:86}}=="'
    negative_examples:
      - 'COINBASE_API_SECRET={{alnum:8}}'
      - 'coinbase: {{alnum:32}}'
