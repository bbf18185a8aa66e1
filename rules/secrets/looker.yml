version: 1
rules:
  - id: looker.client-secret
    name: Looker client secret
    keywords: [looker]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{24}'
    confidence: medium
    revoke: Revoke the secret in Looker and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/looker.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'looker_client_secret = "{{alnum:24}}"'
    negative_examples:
      - 'LOOKER_CLIENT_SECRET={{alnum:6}}'
      - 'looker: {{alnum:24}}'
