version: 1
rules:
  - id: runpod.api-key
    name: Runpod API key
    token: 'rpa_[A-Z0-9]{40}[A-Za-z0-9]{6}'
    confidence: high
    revoke: Revoke the key in the Runpod console's settings.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/runpod.yml
    examples:
      - path: settings.py
        text: 'RUNPOD_API_KEY = "rpa_{{upperalnum:40}}{{loweralnum:6}}"'
    negative_examples:
      - path: config.js
        text: 'const runpodApiKey = "rpa_{{upperalnum:6}}{{loweralnum:6}}";'
