version: 1
rules:
  - id: censys.api-secret
    name: Censys API secret
    keywords: [censys]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the secret in Censys and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/censys.yml
    examples:
      - path: main.go
        text: 'censysApiSecret := "{{alnum:32}}"'
    negative_examples:
      - 'CENSYS_API_SECRET={{alnum:8}}'
      - 'censys: {{alnum:32}}'
