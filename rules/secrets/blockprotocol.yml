version: 1
rules:
  - id: blockprotocol.api-key
    name: Block Protocol API key
    token: 'b10ck5\.[A-Za-z0-9]{32}\.[A-Za-z0-9-]{36}'
    confidence: high
    revoke: Revoke the key in Block Protocol and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/blockprotocol.yml
    examples:
      - path: settings.py
        text: 'BLOCKPROTOCOL_API_KEY = "b10ck5.{{alnum:32}}.{{alnum:36}}"'
    negative_examples:
      - 'BLOCKPROTOCOL_API_KEY=b10ck5.{{alnum:32}}.{{alnum:9}}'
