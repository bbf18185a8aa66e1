version: 1
rules:
  - id: bitfinex.api-secret
    name: Bitfinex API secret
    keywords: [bitfinex]
    value: '[A-Za-z0-9]{43}'
    confidence: medium
    revoke: Revoke the secret in Bitfinex and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/bitfinex.yml
    examples:
      - path: client.js
        text: 'const bitfinexApiSecret = "{{alnum:43}}";'
    negative_examples:
      - 'BITFINEX_API_SECRET={{alnum:10}}'
      - 'BITFINEX_REQUEST_ID={{alnum:43}}'
