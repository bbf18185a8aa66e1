version: 1
rules:
  - id: lichess.personal-token
    name: Lichess personal access token
    token: 'lip_[A-Za-z0-9]{20}'
    confidence: medium
    shape: random
    revoke: Delete the token at https://lichess.org/account/oauth/token.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/lichess.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'lichess_personal_token: "lip_{{alnum:20}}"'
    negative_examples:
      - 'LICHESS_PERSONAL_TOKEN=lip_{{alnum:5}}'
