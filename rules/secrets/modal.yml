version: 1
rules:
  - id: modal.token-secret
    name: Modal token secret
    pattern: '(?i:token[_-]secret)["'']?[ =:]{1,3}["'']?(as-[A-Za-z0-9]{22})\b'
    profile: self-identifying
    confidence: high
    revoke: Delete the token in the Modal workspace's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/modal.yml
    examples:
      - 'modal token set --token-id ak-{{alnum:22}} --token-secret as-{{alnum:22}}'
      - path: .modal.toml
        text: 'token_secret = "as-{{alnum:22}}"'
    negative_examples:
      - 'MODAL_TOKEN_ID=ak-{{alnum:22}}'
