version: 1
rules:
  - id: ntfy.access-token
    name: ntfy access token
    token: 'tk_[a-z0-9]{29}'
    shape: random
    confidence: medium
    revoke: Run `ntfy token remove`, or delete the token on the account page.
    references:
      - https://github.com/binwiederhier/ntfy/blob/main/user/manager.go
    examples:
      - path: config.json
        text: '{"ntfyAccessToken": "tk_{{loweralnum:29}}"}'
    negative_examples:
      - path: main.go
        text: 'ntfyAccessToken := "tk_{{loweralnum:6}}"'
