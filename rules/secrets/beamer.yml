version: 1
rules:
  - id: beamer.api-key
    name: Beamer API key
    keywords: [beamer]
    value: 'b_[A-Za-z0-9+/=_-]{44}'
    confidence: medium
    revoke: Revoke the key in Beamer and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/beamer.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'BEAMER_API_KEY = "b_{{alnum:43}}="'
    negative_examples:
      - 'BEAMER_API_KEY=b_{{alnum:10}}='
      - 'BEAMER_REQUEST_ID=b_{{alnum:43}}='
