version: 1
rules:
  - id: pagarme.api-key
    name: Pagar.me API key
    token: 'ak_live_[A-Za-z0-9]{30}'
    confidence: high
    revoke: Regenerate the key in the Pagar.me dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pagarme
    examples:
      - path: client.py
        text: 'client = Client("ak_live_{{alnum:30}}")'
    negative_examples:
      - 'encryption_key: "ek_live_{{alnum:30}}"'
