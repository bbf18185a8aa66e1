version: 1
rules:
  - id: paypal.client-secret
    name: PayPal client secret
    keywords: [paypal]
    value: 'E[A-Za-z0-9_-]{79}'
    confidence: medium
    revoke: Add a new secret to the app in the PayPal Developer Dashboard and delete the old one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/paypaloauth
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/paypal.yml
    examples:
      - 'PAYPAL_CLIENT_SECRET=E{{base64url:79}}'
    negative_examples:
      - 'PAYPAL_CLIENT=A{{base64url:79}}'
