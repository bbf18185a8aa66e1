version: 1
rules:
  - id: cursor.api-key
    name: Cursor API key
    token: 'key_[0-9a-f]{64}'
    confidence: medium
    revoke: Revoke the key in Cursor and create a new one.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/cursorapikey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: deploy.sh
        text: 'export CURSOR_API_KEY="key_{{hex:64}}"'
    negative_examples:
      - 'key_{{hex:16}}'
      - 'cache_key_{{hex:32}}'
