version: 1
rules:
  - id: amplitude.secret-key
    name: Amplitude secret key
    keywords: [amplitude_secret]
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the key in Amplitude and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/amplitude.yml
    examples:
      - path: settings.py
        text: 'AMPLITUDE_SECRET_KEY = "{{hex:32}}"'
    negative_examples:
      - 'AMPLITUDE_API_KEY={{hex:32}}'
