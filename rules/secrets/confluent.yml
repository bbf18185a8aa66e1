version: 1
rules:
  - id: confluent.api-secret
    name: Confluent Cloud API secret
    token: 'cflt[A-Za-z0-9+/]{60}'
    confidence: high
    revoke: Delete the key with confluent api-key delete.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/confluent.yml
    examples:
      - path: main.go
        text: 'confluentApiSecret := "cflt{{base64:59}}{{alnum:1}}"'
    negative_examples:
      - 'CONFLUENT_API_SECRET=cflt{{base64:12}}{{alnum:1}}'

  - id: confluent.legacy-api-secret
    name: Confluent Cloud API secret without a prefix
    keywords: [confluent, ccloud]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9+/]{64}'
    confidence: medium
    except: '^cflt'
    revoke: Delete the key with confluent api-key delete.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/confluent.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'confluent_legacy_api_secret: "{{base64:64}}"'
    negative_examples:
      - 'CONFLUENT_LEGACY_API_SECRET={{base64:12}}'
      - 'confluent: {{base64:64}}'
