version: 1
rules:
  - id: cerebras.api-key
    name: Cerebras API key
    token: 'csk-[A-Za-z0-9]{48}'
    confidence: high
    revoke: Revoke the key in Cerebras and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cerebras.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'cerebrasApiKey := "csk-{{loweralnum:48}}"'
    negative_examples:
      - 'CEREBRAS_API_KEY=csk-{{loweralnum:12}}'
