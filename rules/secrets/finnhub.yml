version: 1
rules:
  - id: finnhub.api-key
    name: Finnhub API key
    keywords: [finnhub]
    value: '[a-z0-9]{20}'
    confidence: medium
    revoke: Revoke the key in Finnhub and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/finnhub.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "finnhubApiKey": "{{loweralnum:20}}" }'
    negative_examples:
      - 'FINNHUB_API_KEY={{loweralnum:5}}'
      - 'FINNHUB_REQUEST_ID={{loweralnum:20}}'
