version: 1
rules:
  - id: ably.api-key
    name: Ably API key
    keywords: [ably_key, ably_api_key]
    value: '[A-Za-z0-9_-]{6,8}\.[A-Za-z0-9_-]{6,8}:[A-Za-z0-9_-]{16,43}'
    confidence: medium
    revoke: Revoke the key in Ably and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ably.yml
    examples:
      - path: settings.py
        text: 'ABLY_API_KEY = "{{alnum:6}}.{{alnum:6}}:{{alnum:43}}"'
    negative_examples:
      - 'ABLY_API_KEY={{alnum:6}}.{{alnum:6}}:{{alnum:10}}'
      - 'ABLY_REQUEST_ID={{alnum:6}}.{{alnum:6}}:{{alnum:43}}'
