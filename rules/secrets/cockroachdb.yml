version: 1
rules:
  - id: cockroachdb.cloud-api-key
    name: CockroachDB Cloud API key
    token: 'CCDB1_[A-Za-z0-9]{22}_[A-Za-z0-9]{40}'
    confidence: high
    revoke: Delete the service account's API key in the CockroachDB Cloud console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cockroachlabs.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'cockroachdbCloudApiKey := "CCDB1_{{alnum:22}}_{{alnum:40}}"'
    negative_examples:
      - 'COCKROACHDB_CLOUD_API_KEY=CCDB1_{{alnum:22}}_{{alnum:10}}'
