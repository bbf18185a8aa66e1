version: 1
rules:
  - id: couchbase.capella-api-key
    name: Couchbase Capella API key
    keywords: [couchbase_api, capella_api]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9+/]{60,}={0,2}'
    confidence: medium
    revoke: Revoke the key in Couchbase Capella and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/couchbase.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'COUCHBASE_CAPELLA_API_KEY={{base64:128}}'
    negative_examples:
      - 'COUCHBASE_CAPELLA_API_KEY={{base64:12}}'
      - 'couchbaseapi: {{base64:128}}'
