version: 1
rules:
  - id: mem0.api-key
    name: Mem0 API key
    token: 'm0-[A-Za-z0-9]{32,44}'
    confidence: medium
    revoke: Delete the key in the Mem0 dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mem0.yml
    examples:
      - 'export MEM0_API_KEY="m0-{{alnum:40}}"'
    negative_examples:
      - path: settings.py
        text: 'MEM0_API_KEY = "m0-{{alnum:6}}"'
