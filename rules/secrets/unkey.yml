version: 1
rules:
  - id: unkey.root-key
    name: Unkey root key
    token: 'unkey_[A-Za-z0-9]{20,32}'
    shape: random
    confidence: high
    revoke: Delete the key in the Unkey dashboard and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/unkey.yml
    examples:
      - path: terraform.tfvars
        text: 'unkey_root_key = "unkey_{{alnum:24}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("unkey_{{alnum:6}}")'
