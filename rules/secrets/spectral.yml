version: 1
rules:
  - id: spectral.api-key
    name: Spectral API key
    token: 'spu-[a-z0-9]{32}'
    confidence: high
    revoke: Regenerate the key in the Spectral dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/spectralops
    examples:
      - path: config.json
        text: '{"spectralApiKey": "spu-{{hex:32}}"}'
    negative_examples:
      - path: main.go
        text: 'spectralApiKey := "spu-{{hex:6}}"'
