version: 1
rules:
  - id: scalingo.api-token
    name: Scalingo API token
    token: 'tk-us-[A-Za-z0-9_-]{48}'
    confidence: high
    revoke: Delete the token in the Scalingo dashboard and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/scalingo.yml
    examples:
      - path: values.yaml
        text: 'scalingo_api_token: tk-us-{{base64url:48}}'
    negative_examples:
      - path: config.json
        text: '{"scalingoApiToken": "tk-us-{{base64url:6}}"}'
