version: 1
rules:
  - id: settlemint.access-token
    name: SettleMint access token
    token: 'sm_[aps]at_[A-Za-z0-9]{16}'
    confidence: high
    revoke: Delete the token in the SettleMint dashboard and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/settlemint.yml
    examples:
      - path: terraform.tfvars
        text: 'settlemint_access_token = "sm_pat_{{alnum:16}}"'
      - 'SETTLEMINT_ACCESS_TOKEN=sm_aat_{{alnum:16}}'
    negative_examples:
      - path: client.py
        text: 'client = Client("sm_pat_{{alnum:6}}")'
