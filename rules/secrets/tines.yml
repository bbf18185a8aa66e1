version: 1
rules:
  - id: tines.webhook-url
    name: Tines webhook URL
    pattern: '\.tines\.com/webhook/[a-z0-9]{32}/([a-z0-9]{32})\b'
    profile: self-identifying
    confidence: high
    revoke: Change the secret of the webhook action in Tines.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/tineswebhook
    examples:
      - 'https://{{lower:8}}.tines.com/webhook/{{hex:32}}/{{hex:32}}'
    negative_examples:
      - 'https://tenant.tines.com/webhook/path/secret'
