version: 1
rules:
  - id: rootly.api-key
    name: Rootly API key
    token: 'rootly_[a-f0-9]{64}'
    confidence: high
    revoke: Delete the key in the Rootly dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/rootly
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'ROOTLY_API_KEY = "rootly_{{hex:64}}"'
    negative_examples:
      - path: config.js
        text: 'const rootlyApiKey = "rootly_{{hex:6}}";'
