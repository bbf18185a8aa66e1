version: 1
rules:
  - id: thunderstore.api-token
    name: Thunderstore API token
    token: 'tss_[A-Za-z0-9]{36}'
    shape: random
    confidence: high
    revoke: Delete the service account in the Thunderstore team's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/thunderstore.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: values.yaml
        text: 'thunderstore_api_token: tss_{{alnum:36}}'
    negative_examples:
      - path: config.json
        text: '{"thunderstoreApiToken": "tss_{{alnum:6}}"}'
