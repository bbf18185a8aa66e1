version: 1
rules:
  - id: harness.api-token
    name: Harness personal or service account token
    token: '[ps]at\.[A-Za-z0-9_-]{22}\.[0-9A-Fa-f]{24}\.[A-Za-z0-9]{20}'
    confidence: high
    revoke: Revoke the token in Harness and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/harness
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'HARNESS_API_TOKEN=pat.{{alnum:22}}.{{hex:24}}.{{alnum:20}}'
      - path: settings.py
        text: 'HARNESS_API_TOKEN = "sat.{{alnum:22}}.{{hex:24}}.{{alnum:20}}"'
    negative_examples:
      - 'HARNESS_API_TOKEN=pat.{{alnum:22}}.{{hex:6}}.{{alnum:20}}'
