version: 1
rules:
  - id: crossmint.server-key
    name: Crossmint server API key
    token: 'sk_(?:staging|production)_[A-Za-z0-9]{24,}'
    confidence: medium
    revoke: Revoke the key in Crossmint and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/crossmint.yml
    examples:
      - path: settings.py
        text: 'CROSSMINT_SERVER_KEY = "sk_production_{{alnum:48}}"'
    negative_examples:
      - 'ck_production_{{alnum:48}}'
