version: 1
rules:
  - id: algolia.admin-api-key
    name: Algolia admin API key
    keywords: [algolia_admin, algolia_write, algolia_secret, algolia_api_key]
    value: '[a-z0-9]{32}'
    confidence: medium
    revoke: Regenerate the key under Settings > API Keys in Algolia.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/algolia.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "algoliaAdminApiKey": "{{loweralnum:32}}" }'
    negative_examples:
      - 'ALGOLIA_SEARCH_KEY={{hex:32}}'
