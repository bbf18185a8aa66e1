version: 1
rules:
  - id: kraken.api-secret
    name: Kraken API secret
    keywords: [kraken]
    value: '[A-Za-z0-9+/]{78,86}=='
    confidence: medium
    revoke: Revoke the secret in Kraken and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/kraken.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/kraken
    examples:
      - path: prod.tfvars
        text: 'kraken_api_secret = "{{base64:86}}=="'
    negative_examples:
      - 'KRAKEN_API_SECRET={{base64:12}}=='
      - 'KRAKEN_REQUEST_ID={{base64:86}}=='
