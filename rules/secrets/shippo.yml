version: 1
rules:
  - id: shippo.api-token
    name: Shippo API token
    token: 'shippo_(?:live|test)_[A-Fa-f0-9]{40}'
    confidence: high
    revoke: Delete the token in the Shippo dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/shippo
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'export SHIPPO_API_TOKEN="shippo_live_{{hex:40}}"'
    negative_examples:
      - path: settings.py
        text: 'SHIPPO_API_TOKEN = "shippo_live_{{hex:6}}"'
