version: 1
rules:
  - id: freshbooks.access-token
    name: FreshBooks access token
    keywords: [freshbooks]
    names: 'key|token|secret|pass|_pat$'
    value: '[a-z0-9]{64}'
    confidence: medium
    revoke: Revoke the token in FreshBooks and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/freshbooks.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const freshbooksAccessToken = "{{loweralnum:64}}";'
    negative_examples:
      - 'FRESHBOOKS_ACCESS_TOKEN={{loweralnum:12}}'
      - 'freshbooks: {{loweralnum:64}}'
