version: 1
rules:
  - id: ai21.api-key
    name: AI21 API key
    keywords: [ai21]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Revoke the key in AI21 and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ai21.yml
    examples:
      - path: settings.py
        text: 'AI21_API_KEY = "{{uuid}}"'
    negative_examples:
      - 'AI21_API_KEY={{hex:8}}'
      - 'ai21: {{uuid}}'
