version: 1
rules:
  - id: mintlify.api-key
    name: Mintlify API key
    token: 'mint_[A-Za-z0-9]{24,44}'
    shape: random
    confidence: medium
    revoke: Delete the key in the Mintlify dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mintlify.yml
    examples:
      - path: config.json
        text: '{"mintlifyApiKey": "mint_{{alnum:24}}"}'
    negative_examples:
      - 'fn mint_associatedTokenAccountAddress()'
