version: 1
rules:
  - id: vonage.api-secret
    name: Vonage (Nexmo) API secret
    keywords: [vonage, nexmo]
    value: '[A-Za-z0-9]{16}'
    confidence: medium
    revoke: Revoke or regenerate the API secret in the Vonage (Nexmo) account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/nexmoapikey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/vonage.yml
    examples:
      - path: values.yaml
        text: 'vonage_api_secret: {{alnum:16}}'
    negative_examples:
      - 'VONAGE_API_SECRET=${VONAGE_API_SECRET}'
      - 'VONAGE_ACCOUNT_ID={{alnum:16}}'
