version: 1
rules:
  - id: flexport.api-key
    name: Flexport API key
    token: 'shltm_[A-Za-z0-9_-]{40}'
    confidence: high
    revoke: Revoke the key in Flexport and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/flexport
    examples:
      - path: client.js
        text: 'const flexportApiKey = "shltm_{{alnum:40}}";'
    negative_examples:
      - 'FLEXPORT_API_KEY=shltm_{{alnum:10}}'
