version: 1
rules:
  - id: tinybird.token
    name: Tinybird token
    token: 'p\.eyJ1I[A-Za-z0-9_-]{80,}\.[A-Za-z0-9_-]{43}'
    confidence: medium
    revoke: Refresh the token in the Tinybird workspace.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/tinybird.yml
    examples:
      - path: values.yaml
        text: 'tinybird_token: p.eyJ1IjogI{{alnum:150}}.{{base64url:43}}'
    negative_examples:
      - path: config.json
        text: '{"tinybirdToken": "p.eyJ1IjogI{{alnum:6}}.{{base64url:43}}"}'
