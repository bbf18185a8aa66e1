version: 1
rules:
  - id: instagram.access-token
    name: Instagram access token
    token: 'IGQVJ[A-Za-z0-9_-]{100,}'
    confidence: high
    revoke: Remove the app under Apps and websites in the Instagram account's settings.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/instagram.yml
    examples:
      - path: config.json
        text: '{ "instagramAccessToken": "IGQVJ{{base64url:170}}{{alnum:1}}" }'
    negative_examples:
      - 'INSTAGRAM_ACCESS_TOKEN=IGQVJ{{base64url:12}}{{alnum:1}}'
