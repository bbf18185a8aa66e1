version: 1
rules:
  - id: recharge.api-token
    name: Recharge API token
    token: 'sk_(?:test_)?(?:[1235]|10)x[123]_[A-Fa-f0-9]{64}'
    confidence: high
    revoke: Delete the token in the Recharge merchant portal and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/rechargepayments
    examples:
      - path: values.yaml
        text: 'recharge_api_token: sk_1x1_{{hex:64}}'
    negative_examples:
      - path: config.json
        text: '{"rechargeApiToken": "sk_1x1_{{hex:6}}"}'
