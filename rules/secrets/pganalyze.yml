version: 1
rules:
  - id: pganalyze.api-key
    name: pganalyze API key
    token: 'pgar_[A-Za-z0-9]{27}'
    confidence: high
    revoke: Delete the key in the pganalyze dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pganalyzereadkey
    examples:
      - path: client.py
        text: 'client = Client("pgar_{{alnum:27}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer pgar_{{alnum:6}}" "$API_URL"'
