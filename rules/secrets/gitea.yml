version: 1
rules:
  - id: gitea.access-token
    name: Gitea access token
    keywords: [gitea_key, gitea_token, gitea_access_token, gitea_api_token, gitea_api_key, gitea_pat]
    value: '[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Delete the token under Settings > Applications in Gitea.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gitea.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.yml
        text: 'gitea_access_token: "{{hex:40}}"'
    negative_examples:
      - 'GITEA_COMMIT={{hex:40}}'
