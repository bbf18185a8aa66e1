version: 1
rules:
  - id: mongodb.atlas-service-account-secret
    name: MongoDB Atlas service account secret
    token: 'mdb_sa_sk_[A-Za-z0-9_-]{40}'
    confidence: high
    revoke: Delete the secret from the service account in Atlas.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mongodb.yml
    examples:
      - path: main.go
        text: 'mongodbAtlasServiceAccountSecret := "mdb_sa_sk_{{base64url:40}}"'
    negative_examples:
      - 'client_id: mdb_sa_id_{{hex:24}}'

  - id: mongodb.atlas-private-key
    name: MongoDB Atlas private API key
    keywords: [atlas_private, atlas_api_private, atlas_api_key, mongodb_private]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Delete the API key in the Atlas organization's access settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mongodb.yml
    examples:
      - path: config.js
        text: 'const mongodbAtlasPrivateKey = "{{uuid}}";'
    negative_examples:
      - 'MONGODB_ATLAS_PRIVATE_KEY=replace-with-your-own'
