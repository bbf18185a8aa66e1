version: 1
rules:
  - id: databento.api-key
    name: Databento API key
    token: 'db-[A-Za-z0-9]{29}'
    confidence: medium
    except: '^db-(?:[a-z0-9]+|[A-Z0-9]+)$'
    shape: random
    revoke: Revoke the key in Databento and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/databento.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'databentoApiKey := "db-{{alnum:29}}"'
    negative_examples:
      - 'DbiResourceId: db-{{upperalnum:29}}'
