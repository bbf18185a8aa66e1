version: 1
rules:
  - id: courier.api-key
    name: Courier API key
    keywords: [courier]
    value: '[pd]k_(?:prod|test)_[A-Za-z0-9]{24,28}'
    confidence: medium
    revoke: Revoke the key in Courier and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/courier.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/courier
    examples:
      - path: config.json
        text: '{ "courierApiKey": "pk_prod_{{upperalnum:28}}" }'
    negative_examples:
      - 'COURIER_API_KEY=pk_prod_{{upperalnum:7}}'
      - 'COURIER_REQUEST_ID=pk_prod_{{upperalnum:28}}'
