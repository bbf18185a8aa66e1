version: 1
rules:
  - id: zuplo.api-key
    name: Zuplo API key
    token: 'zpka_[A-Za-z0-9]{32}_[a-f0-9]{8}'
    confidence: high
    revoke: Roll the consumer's key in the Zuplo portal.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/zuplo.yml
    examples:
      - path: settings.py
        text: 'ZUPLO_API_KEY = "zpka_{{hex:32}}_{{hex:8}}"'
    negative_examples:
      - path: config.js
        text: 'const zuploApiKey = "zpka_{{hex:6}}_{{hex:8}}";'
