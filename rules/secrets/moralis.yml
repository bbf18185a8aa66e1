version: 1
rules:
  - id: moralis.api-key
    name: Moralis API key
    keywords: [moralis]
    value: '[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Moralis account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/moralis
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/moralis.yml
    examples:
      - path: settings.py
        text: 'MORALIS_API_KEY = "{{alnum:64}}"'
    negative_examples:
      - 'MORALIS_API_KEY=${MORALIS_API_KEY}'
      - 'MORALIS_ACCOUNT_ID={{alnum:64}}'
