version: 1
rules:
  - id: heartland.secret-key
    name: Heartland secret API key
    token: 'skapi_cert_[A-Za-z0-9_-]{34,}'
    confidence: high
    revoke: Revoke the key in Heartland and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/heartland.yml
    examples:
      - path: config.yml
        text: 'heartland_secret_key: "skapi_cert_{{alnum:42}}"'
    negative_examples:
      - 'pkapi_cert_{{alnum:42}}'
