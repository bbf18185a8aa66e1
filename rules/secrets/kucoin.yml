version: 1
rules:
  - id: kucoin.api-secret
    name: KuCoin API secret
    keywords: [kucoin]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Revoke the secret in KuCoin and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/kucoin.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'kucoin_api_secret: "{{uuid}}"'
    negative_examples:
      - 'KUCOIN_API_SECRET={{hex:8}}'
      - 'kucoin: {{uuid}}'
