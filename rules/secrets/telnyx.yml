version: 1
rules:
  - id: telnyx.api-key
    name: Telnyx API key
    token: 'KEY[0-9A-F]{32}_[A-Za-z0-9]{22}'
    confidence: high
    revoke: Delete the key in the Telnyx portal and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/telnyx
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/telnyx.yml
    examples:
      - path: main.go
        text: 'telnyxApiKey := "KEY01{{HEX:30}}_{{alnum:22}}"'
    negative_examples:
      - path: terraform.tfvars
        text: 'telnyx_api_key = "KEY01{{HEX:6}}_{{alnum:22}}"'
