version: 1
rules:
  - id: yelp.api-key
    name: Yelp API key
    keywords: [yelp]
    value: '[A-Za-z0-9_-]{128}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Yelp account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/yelp
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/yelp.yml
    examples:
      - path: config.js
        text: 'const yelpApiKey = "{{alnum:128}}";'
    negative_examples:
      - 'YELP_API_KEY=${YELP_API_KEY}'
      - 'YELP_ACCOUNT_ID={{alnum:128}}'
