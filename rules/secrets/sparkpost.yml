version: 1
rules:
  - id: sparkpost.api-key
    name: SparkPost API key
    keywords: [spark_post]
    value: '[a-f0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the SparkPost account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sparkpost
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/sparkpost.yml
    examples:
      - path: config.json
        text: '{"sparkpostApiKey": "{{hex:40}}"}'
    negative_examples:
      - 'SPARKPOST_API_KEY=${SPARKPOST_API_KEY}'
      - 'SPARKPOST_ACCOUNT_ID={{hex:40}}'
