version: 1
rules:
  - id: workos.api-key
    name: WorkOS API key
    token: 'sk_(?:live|test)_a2V5Xz[A-Za-z0-9+/]{60,80}={0,2}'
    confidence: high
    revoke: Expire the key in the WorkOS dashboard.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/workos.yml
    examples:
      - path: config.js
        text: 'const workosApiKey = "sk_live_a2V5Xz{{alnum:69}}";'
    negative_examples:
      - path: values.yaml
        text: 'workos_api_key: sk_live_a2V5Xz{{alnum:6}}'
