version: 1
rules:
  - id: gumroad.access-token
    name: Gumroad access token
    keywords: [gumroad]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9a-f]{64}|[A-Za-z0-9_-]{43}'
    confidence: medium
    revoke: Revoke the token in Gumroad and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gumroad.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "gumroadAccessToken": "{{alnum:43}}" }'
    negative_examples:
      - 'GUMROAD_ACCESS_TOKEN={{alnum:10}}'
      - 'gumroad: {{alnum:43}}'
