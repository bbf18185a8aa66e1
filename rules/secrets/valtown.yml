version: 1
rules:
  - id: valtown.api-token
    name: Val Town API token
    token: 'vtwn_[A-Za-z0-9]{24,48}'
    confidence: high
    revoke: Delete the token in the Val Town settings and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/valtown.yml
    examples:
      - path: config.json
        text: '{"valtownApiToken": "vtwn_{{alnum:28}}"}'
    negative_examples:
      - path: main.go
        text: 'valtownApiToken := "vtwn_{{alnum:6}}"'
