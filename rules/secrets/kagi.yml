version: 1
rules:
  - id: kagi.api-key
    name: Kagi API key
    keywords: [kagi]
    value: '[A-Za-z0-9_-]{11}\.[A-Za-z0-9_-]{43}'
    confidence: medium
    revoke: Revoke the key in Kagi and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/kagi.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'kagi_api_key = "{{alnum:11}}.{{alnum:43}}"'
    negative_examples:
      - 'KAGI_API_KEY={{alnum:11}}.{{alnum:10}}'
      - 'KAGI_REQUEST_ID={{alnum:11}}.{{alnum:43}}'

  - id: kagi.session-link
    name: Kagi session link
    pattern: 'kagi\.com/search\?token=(?P<secret>[A-Za-z0-9_-]{11}\.[A-Za-z0-9_-]{43})'
    confidence: high
    profile: self-identifying
    revoke: Sign out of the session that made the link in Kagi.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/kagi.yml
    examples:
      - 'https://kagi.com/search?token={{alnum:11}}.{{alnum:43}}&q=%s'
    negative_examples:
      - 'https://kagi.com/search?token=$KAGI_TOKEN&q=%s'
