version: 1
rules:
  - id: netbird.access-token
    name: NetBird personal access token
    token: 'nbp_[A-Za-z0-9]{36}'
    confidence: high
    revoke: Delete the token in the NetBird dashboard and create another.
    references:
      - https://github.com/netbirdio/netbird/blob/main/management/server/types/personal_access_token.go
    examples:
      - path: client.py
        text: 'client = Client("nbp_{{alnum:36}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer nbp_{{alnum:6}}" "$API_URL"'
