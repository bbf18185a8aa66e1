version: 1
rules:
  - id: triggerdev.secret-key
    name: Trigger.dev secret key
    token: 'tr_(?:dev|stg|prod)_[A-Za-z0-9]{20,24}'
    shape: random
    confidence: high
    revoke: Regenerate the key on the Trigger.dev project's API keys page.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/triggerdev.yml
    examples:
      - path: config.json
        text: '{"triggerSecretKey": "tr_prod_{{alnum:20}}"}'
    negative_examples:
      - path: main.go
        text: 'triggerSecretKey := "tr_prod_{{alnum:6}}"'

  - id: triggerdev.personal-access-token
    name: Trigger.dev personal access token
    token: 'tr_pat_[A-Za-z0-9]{20,40}'
    confidence: high
    revoke: Revoke the token in the Trigger.dev account's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/triggerdev.yml
    examples:
      - path: terraform.tfvars
        text: 'trigger_access_token = "tr_pat_{{loweralnum:40}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("tr_pat_{{loweralnum:6}}")'
