version: 1
rules:
  - id: voiceflow.api-key
    name: Voiceflow API key
    token: 'VF\.(?:DM\.|WS\.)?[A-Fa-f0-9]{24}\.[A-Za-z0-9]{16}'
    confidence: high
    revoke: Regenerate the key in the Voiceflow project settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/voiceflow
    examples:
      - path: values.yaml
        text: 'voiceflow_api_key: VF.DM.{{hex:24}}.{{alnum:16}}'
    negative_examples:
      - path: config.json
        text: '{"voiceflowApiKey": "VF.DM.{{hex:6}}.{{alnum:16}}"}'
