version: 1
rules:
  - id: devcycle.server-key
    name: DevCycle server SDK key
    token: 'dvc_server_[A-Za-z0-9_-]{8,}'
    confidence: high
    shape: random
    revoke: Revoke the key in DevCycle and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/devcycle.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'devcycle_server_key = "dvc_server_{{alnum:32}}"'
    negative_examples:
      - 'DEVCYCLE_CLIENT_KEY=dvc_client_{{alnum:32}}'
