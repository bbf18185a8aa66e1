version: 1
rules:
  - id: flagsmith.api-key
    name: Flagsmith organisation API key
    keywords: [flagsmith]
    value: '[A-Za-z0-9]{8}\.[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the key in Flagsmith and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/flagsmith.yml
    examples:
      - path: settings.py
        text: 'FLAGSMITH_API_KEY = "{{alnum:8}}.{{alnum:32}}"'
    negative_examples:
      - 'FLAGSMITH_API_KEY={{alnum:8}}.{{alnum:8}}'
      - 'FLAGSMITH_REQUEST_ID={{alnum:8}}.{{alnum:32}}'
