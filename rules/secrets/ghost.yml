version: 1
rules:
  - id: ghost.admin-api-key
    name: Ghost Admin API key
    keywords: [ghost]
    value: '[0-9a-f]{24}:[0-9a-f]{64}'
    confidence: medium
    revoke: Regenerate the Admin API key of the custom integration in Ghost's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ghost.yml
    examples:
      - path: prod.tfvars
        text: 'ghost_admin_api_key = "{{hex:24}}:{{hex:64}}"'
    negative_examples:
      - 'GHOST_ADMIN_API_KEY={{hex:24}}:{{hex:12}}'
      - 'GHOST_REQUEST_ID={{hex:24}}:{{hex:64}}'
