version: 1
rules:
  - id: browserbase.api-key
    name: Browserbase API key
    token: 'bb_(?:live|test)_[A-Za-z0-9_-]{27}'
    confidence: high
    revoke: Revoke the key in Browserbase and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/browserbase.yml
    examples:
      - path: prod.tfvars
        text: 'browserbase_api_key = "bb_live_{{alnum:27}}"'
    negative_examples:
      - 'BROWSERBASE_API_KEY=bb_live_{{alnum:6}}'
