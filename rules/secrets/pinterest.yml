version: 1
rules:
  - id: pinterest.access-token
    name: Pinterest access or refresh token
    token: 'pin[ar]_[A-Za-z0-9_.-]{40,}'
    min_entropy: 4.2
    confidence: high
    revoke: Remove the app from the Pinterest account, or reset the app's secret.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pinterest.yml
    examples:
      - 'curl -H "Authorization: Bearer pina_{{upperalnum:96}}" "$API_URL"'
    negative_examples:
      - 'PINTEREST_ACCESS_TOKEN=pina_{{upperalnum:6}}'
