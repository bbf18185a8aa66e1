version: 1
rules:
  - id: signalwire.api-token
    name: SignalWire API token
    keywords: [signalwire]
    value: 'PT[A-Za-z0-9]{48}'
    confidence: medium
    revoke: Delete the token in the SignalWire dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/signalwire
    examples:
      - path: config.json
        text: '{"signalwireApiToken": "PT{{hex:48}}"}'
    negative_examples:
      - 'SIGNALWIRE_API_TOKEN=replace-with-your-own'
