version: 1
rules:
  - id: murf.api-key
    name: Murf API key
    token: 'ap2_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Delete the key in the Murf dashboard and create another.
    examples:
      - 'curl -H "Authorization: Bearer ap2_{{uuid}}" "$API_URL"'
    negative_examples:
      - 'MURF_API_KEY=ap2_{{hex:6}}'
