version: 1
rules:
  - id: greptile.api-key
    name: Greptile API key
    keywords: [greptile]
    value: '[A-Za-z0-9+/]{48}'
    confidence: medium
    revoke: Revoke the key in Greptile and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/greptile.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'GREPTILE_API_KEY = "{{base64:48}}"'
    negative_examples:
      - 'GREPTILE_API_KEY={{base64:12}}'
      - 'GREPTILE_REQUEST_ID={{base64:48}}'
