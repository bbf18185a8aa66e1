version: 1
rules:
  - id: scrapfly.api-key
    name: Scrapfly API key
    token: 'scp-(?:live|test)-[a-z0-9]{32}'
    confidence: high
    revoke: Regenerate the key in the Scrapfly dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/scrapfly
    examples:
      - path: client.py
        text: 'client = Client("scp-live-{{hex:32}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer scp-live-{{hex:6}}" "$API_URL"'
