version: 1
rules:
  - id: prefect.api-key
    name: Prefect Cloud API key
    token: 'pn[ub]_[A-Za-z0-9]{36}'
    confidence: high
    revoke: Delete the key in the Prefect Cloud profile, or rotate the service account's.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/prefect
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.py
        text: 'client = Client("pnu_{{alnum:36}}")'
      - 'export PREFECT_API_KEY="pnb_{{alnum:36}}"'
    negative_examples:
      - 'curl -H "Authorization: Bearer pnu_{{alnum:6}}" "$API_URL"'
