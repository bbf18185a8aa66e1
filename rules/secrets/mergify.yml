version: 1
rules:
  - id: mergify.application-key
    name: Mergify application key
    token: 'mergify_application_key_[A-Za-z0-9_-]{40,}'
    confidence: high
    revoke: Delete the key in the Mergify dashboard and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mergify.yml
    examples:
      - path: client.py
        text: 'client = Client("mergify_application_key_{{base64url:64}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer mergify_application_key_{{base64url:6}}" "$API_URL"'
