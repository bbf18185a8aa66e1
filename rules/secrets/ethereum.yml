version: 1
rules:
  - id: ethereum.private-key
    name: Ethereum account private key
    keywords: [eth_private_key, ethereum_private_key, evm_private_key, wallet_private_key, deployer_private_key]
    value: '(?:0x)?[0-9A-Fa-f]{64}'
    confidence: medium
    revoke: Move the funds and roles to a new account now; a key cannot be revoked.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ethereum.yml
    examples:
      - path: config.json
        text: '{ "ethereumPrivateKey": "0x{{hex:64}}" }'
    negative_examples:
      - 'ETHEREUM_PRIVATE_KEY=0x{{hex:12}}'
      - 'ETHEREUM_REQUEST_ID=0x{{hex:64}}'
