version: 1
rules:
  - id: liveblocks.secret-key
    name: Liveblocks secret key
    token: 'sk_(?:prod|dev)_[A-Za-z0-9_-]{64}'
    confidence: high
    revoke: Revoke the key in Liveblocks and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/liveblocks.yml
    examples:
      - path: client.js
        text: 'const liveblocksSecretKey = "sk_prod_{{base64url:63}}{{alnum:1}}";'
    negative_examples:
      - 'pk_prod_{{alnum:64}}'
