version: 1
rules:
  - id: canva.client-secret
    name: Canva client secret
    token: 'cnvca[A-Za-z0-9_-]{51}'
    confidence: high
    revoke: Generate a new secret for the integration in the Canva Developer Portal.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/canva.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'canva_client_secret: "cnvca{{alnum:51}}"'
    negative_examples:
      - 'CANVA_CLIENT_SECRET=cnvca{{alnum:12}}'
