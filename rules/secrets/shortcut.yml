version: 1
rules:
  - id: shortcut.api-token
    name: Shortcut API token
    token: 'sct_(?:r|rs|rwa?|w)_[a-z0-9-]{1,64}_[A-Za-z0-9_-]{100,}'
    confidence: high
    revoke: Delete the token in Shortcut under Settings > API Tokens.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/shortcut.yml
    examples:
      - path: client.py
        text: 'client = Client("sct_r_{{lower:8}}_{{alnum:142}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer sct_r_{{lower:8}}_{{alnum:6}}" "$API_URL"'
