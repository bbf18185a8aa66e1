version: 1
rules:
  - id: crates.api-token
    name: crates.io API token
    token: 'cio[A-Za-z0-9]{32}'
    confidence: medium
    min_entropy: 4
    shape: random
    revoke: Revoke the token at https://crates.io/settings/tokens.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/cratesioapitoken
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/crates.io.yml
    examples:
      - path: main.go
        text: 'cargoRegistryToken := "cio{{alnum:32}}"'
      - 'cargo login cio{{alnum:32}}'
    negative_examples:
      - 'CARGO_REGISTRY_TOKEN=cio{{alnum:8}}'
