version: 1
rules:
  - id: zoho.oauth-token
    name: Zoho OAuth token
    token: '1000\.[a-f0-9]{32}\.[a-f0-9]{32}'
    confidence: high
    revoke: Revoke the app under Connected Apps in the Zoho account.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/zohocrm
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/zohocrm.yml
    examples:
      - path: client.py
        text: 'client = Client("1000.{{hex:32}}.{{hex:32}}")'
    negative_examples:
      - 'client_id=1000.{{upperalnum:30}}'
