version: 1
rules:
  - id: gamma.api-key
    name: Gamma API key
    token: 'sk-gamma-[A-Za-z0-9_-]{32,}'
    confidence: high
    revoke: Revoke the key in Gamma and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gamma.yml
    examples:
      - path: config.yml
        text: 'gamma_api_key: "sk-gamma-{{alnum:42}}"'
    negative_examples:
      - 'GAMMA_API_KEY=sk-gamma-{{alnum:10}}'
