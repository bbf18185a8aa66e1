version: 1
rules:
  - id: midtrans.server-key
    name: Midtrans server key
    token: 'Mid-server-[A-Za-z0-9_-]{16,32}'
    confidence: high
    revoke: Regenerate the key in the Midtrans dashboard.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/midtrans.yml
    examples:
      - 'export MIDTRANS_SERVER_KEY="Mid-server-{{base64url:24}}"'
      - path: values.yaml
        text: 'midtrans_server_key: SB-Mid-server-{{base64url:24}}'
    negative_examples:
      - 'data-client-key="Mid-client-{{alnum:16}}"'
