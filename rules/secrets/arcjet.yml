version: 1
rules:
  - id: arcjet.site-key
    name: Arcjet site key
    token: 'ajkey_[a-z0-9]{26}'
    confidence: high
    revoke: Revoke the key in Arcjet and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/arcjet.yml
    examples:
      - path: config.yml
        text: 'arcjet_site_key: "ajkey_{{loweralnum:26}}"'
    negative_examples:
      - 'ARCJET_SITE_KEY=ajkey_{{loweralnum:6}}'
