version: 1
rules:
  - id: truenas.api-key
    name: TrueNAS API key
    keywords: [truenas]
    value: '[0-9]{1,6}-[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Delete the key on the TrueNAS API Keys page.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/truenas.yml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/truenas.yml
    examples:
      - path: terraform.tfvars
        text: 'truenas_api_key = "3-{{alnum:64}}"'
    negative_examples:
      - 'TRUENAS_API_KEY=${TRUENAS_API_KEY}'

  - id: truenas.websocket-api-key
    name: TrueNAS API key in a login call
    pattern: 'login_with_api_key["''],\s{0,16}(?:"params" ?: ?)?\[?\s{0,16}["'']([0-9]{1,6}-[A-Za-z0-9]{64})\b'
    profile: self-identifying
    confidence: high
    revoke: Delete the key on the TrueNAS API Keys page.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/truenas.yml
    examples:
      - '{"method": "auth.login_with_api_key", "params": ["4-{{alnum:64}}"]}'
    negative_examples:
      - '{"method": "auth.login_with_api_key", "params": [api_key]}'
