version: 1
rules:
  - id: bannerbear.api-key
    name: Bannerbear API key
    token: 'bb_(?:pr|ma)_[0-9a-f]{30}'
    confidence: high
    revoke: Revoke the key in Bannerbear and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/bannerbear
    examples:
      - path: client.js
        text: 'const bannerbearApiKey = "bb_pr_{{hex:30}}";'
      - path: config.yml
        text: 'bannerbear_api_key: "bb_ma_{{hex:30}}"'
    negative_examples:
      - 'BANNERBEAR_API_KEY=bb_pr_{{hex:7}}'
