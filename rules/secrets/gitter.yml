version: 1
rules:
  - id: gitter.access-token
    name: Gitter access token
    keywords: [gitter_token, gitter_access_token, gitter_api_key]
    value: '[A-Za-z0-9_-]{40}'
    confidence: medium
    revoke: Revoke the token in Gitter and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gitter.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'gitter_access_token = "{{alnum:40}}"'
    negative_examples:
      - 'GITTER_ACCESS_TOKEN={{alnum:10}}'
      - 'GITTER_REQUEST_ID={{alnum:40}}'
