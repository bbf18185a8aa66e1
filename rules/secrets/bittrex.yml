version: 1
rules:
  - id: bittrex.api-secret
    name: Bittrex API key or secret
    keywords: [bittrex]
    names: 'key|token|secret|pass|_pat$'
    value: '[a-z0-9]{32}'
    confidence: medium
    revoke: Revoke the secret in Bittrex and create a new one.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'bittrex_api_secret: "{{loweralnum:32}}"'
    negative_examples:
      - 'BITTREX_API_SECRET={{loweralnum:8}}'
      - 'bittrex: {{loweralnum:32}}'
