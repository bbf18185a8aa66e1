version: 1
rules:
  - id: defined.api-key
    name: Defined Networking API key
    token: 'dnkey-[A-Za-z0-9]{26}-[A-Za-z0-9]{52}'
    confidence: high
    revoke: Revoke the key in Defined Networking and create a new one.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/definednetworking.yml
    examples:
      - path: config.yml
        text: 'defined_api_key: "dnkey-{{base32:26}}-{{base32:52}}"'
    negative_examples:
      - 'DEFINED_API_KEY=dnkey-{{base32:26}}-{{base32:12}}'
