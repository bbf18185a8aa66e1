version: 1
rules:
  - id: hop.token
    name: Hop project or personal token
    token: '(?:ptk_[A-Za-z0-9_-]{40,}|hop_pat_[A-Za-z0-9_-]{20,})'
    confidence: medium
    min_entropy: 4.2
    shape: random
    revoke: Revoke the token in Hop and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hop.yml
    examples:
      - path: main.go
        text: 'hopToken := "ptk_{{alnum:70}}"'
      - path: prod.tfvars
        text: 'hop_token = "hop_pat_{{alnum:32}}"'
    negative_examples:
      - 'HOP_TOKEN=ptk_{{alnum:12}}'
