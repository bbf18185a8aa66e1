version: 1
rules:
  - id: workato.api-token
    name: Workato API token
    token: 'wrka(?:[a-z]{2})?-eyJ[A-Za-z0-9_-]{8,}\.[A-Za-z0-9_-]{16,}\.[A-Za-z0-9_-]{64,}'
    confidence: high
    revoke: Refresh the API client's token in Workato.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/workato.yml
    examples:
      - path: terraform.tfvars
        text: 'workato_api_token = "wrkaus-eyJ{{alnum:17}}.eyJ{{alnum:120}}.{{base64url:342}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("wrkaus-eyJ{{alnum:17}}.eyJ{{alnum:120}}.{{base64url:6}}")'
