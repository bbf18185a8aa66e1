version: 1
rules:
  - id: openvsx.access-token
    name: Open VSX access token
    token: 'ovsx(?:at|p)_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Delete the token in the user settings at open-vsx.org.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/openvsx.yml
    examples:
      - path: config.json
        text: '{"ovsxPat": "ovsxat_{{uuid}}"}'
    negative_examples:
      - path: main.go
        text: 'ovsxPat := "ovsxat_{{hex:6}}"'
