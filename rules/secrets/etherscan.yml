version: 1
rules:
  - id: etherscan.api-key
    name: Etherscan API key
    keywords: [etherscan, bscscan]
    value: '[A-Z0-9]{34}'
    confidence: medium
    revoke: Revoke the key in Etherscan and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.10.0/data/rules/etherscan.yml
      - https://github.com/mongodb/kingfisher/blob/v1.10.0/data/rules/bscscan.yml
    examples:
      - path: config.yml
        text: 'etherscan_api_key: "{{upperalnum:34}}"'
    negative_examples:
      - 'ETHERSCAN_API_KEY={{upperalnum:8}}'
      - 'ETHERSCAN_REQUEST_ID={{upperalnum:34}}'
