version: 1
rules:
  - id: paystack.secret-key
    name: Paystack secret key
    token: 'sk_(?:live|test)_[a-f0-9]{40}'
    confidence: high
    revoke: Generate a new secret key in Paystack under Settings > API Keys & Webhooks.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/paystacksecretkey
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/paystack
    examples:
      - 'PAYSTACK_SECRET_KEY=sk_live_{{hex:40}}'
      - path: config.js
        text: 'const paystackSecretKey = "sk_test_{{hex:40}}";'
    negative_examples:
      - 'key: "pk_live_{{hex:40}}"'
