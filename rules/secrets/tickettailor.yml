version: 1
rules:
  - id: tickettailor.api-key
    name: Ticket Tailor API key
    token: 'sk_[0-9]{3,6}_[0-9]{5,7}_[a-f0-9]{32}'
    confidence: high
    revoke: Delete the key in the Ticket Tailor dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/tickettailor
    examples:
      - path: main.go
        text: 'tickettailorApiKey := "sk_{{digits:4}}_{{digits:6}}_{{hex:32}}"'
    negative_examples:
      - path: terraform.tfvars
        text: 'tickettailor_api_key = "sk_{{digits:4}}_{{digits:6}}_{{hex:6}}"'
