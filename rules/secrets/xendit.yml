version: 1
rules:
  - id: xendit.secret-key
    name: Xendit secret key
    token: 'xnd_(?:production|development)_[A-Za-z0-9]{50,72}'
    confidence: high
    revoke: Delete the key in the Xendit dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/xendit.yml
    examples:
      - 'export XENDIT_SECRET_KEY="xnd_production_{{alnum:64}}"'
    negative_examples:
      - 'Xendit.setPublishableKey("xnd_public_production_{{alnum:60}}")'
