version: 1
rules:
  - id: endorlabs.api-credential
    name: Endor Labs API key or secret
    token: 'endr\+[A-Za-z0-9-]{16}'
    confidence: high
    revoke: Revoke the secret in Endor Labs and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/endorlabs
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'ENDORLABS_API_CREDENTIAL=endr+{{alnum:16}}'
    negative_examples:
      - 'ENDORLABS_API_CREDENTIAL=endr+{{alnum:4}}'
