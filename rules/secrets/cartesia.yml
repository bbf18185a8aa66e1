version: 1
rules:
  - id: cartesia.api-key
    name: Cartesia API key
    token: 'sk_car_[A-Za-z0-9_]{20,}'
    confidence: high
    shape: random
    revoke: Revoke the key in Cartesia and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cartesia.yml
    examples:
      - path: main.go
        text: 'cartesiaApiKey := "sk_car_{{alnum:22}}"'
    negative_examples:
      - 'CARTESIA_API_KEY=sk_car_{{alnum:5}}'
