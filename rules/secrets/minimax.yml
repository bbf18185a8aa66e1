version: 1
rules:
  - id: minimax.api-key
    name: MiniMax API key
    token: 'sk-api-[A-Za-z0-9_-]{119}'
    confidence: high
    revoke: Delete the key in the MiniMax console and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.py
        text: 'client = Client("sk-api-{{base64url:119}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer sk-api-{{base64url:6}}" "$API_URL"'
