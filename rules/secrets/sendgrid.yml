version: 1
rules:
  - id: sendgrid.api-key
    name: SendGrid API key
    token: 'SG\.[A-Za-z0-9_-]{20,24}\.[A-Za-z0-9_-]{39,50}'
    confidence: high
    revoke: Delete the key in SendGrid under Settings > API Keys.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/sendgrid
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sendgrid
    examples:
      - path: values.yaml
        text: 'sendgrid_api_key: SG.{{base64url:22}}.{{base64url:43}}'
    negative_examples:
      - 'SENDGRID_API_KEY=SG.{{[x]:22}}.{{[x]:43}}'
