version: 1
rules:
  - id: scale.api-key
    name: Scale AI API key
    pattern: '\blive_(?:auth_)?[a-f0-9]{32}\b'
    profile: self-identifying
    confidence: medium
    revoke: Regenerate the key in the Scale dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/scale.yml
    examples:
      - path: label.py
        text: 'client = ScaleClient("live_{{hex:32}}")'
    negative_examples:
      - 'key: "pk_live_{{hex:32}}"'
