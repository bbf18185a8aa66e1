version: 1
rules:
  - id: browseruse.api-key
    name: Browser Use API key
    token: 'bu_[A-Za-z0-9_-]{42,46}'
    confidence: medium
    min_entropy: 4.3
    shape: random
    revoke: Revoke the key in Browser Use and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/browseruse.yml
    examples:
      - 'BROWSERUSE_API_KEY=bu_{{alnum:43}}'
    negative_examples:
      - 'BROWSERUSE_API_KEY=bu_{{alnum:10}}'
