version: 1
rules:
  - id: brave.search-api-key
    name: Brave Search API key
    token: 'BSA[A-Za-z0-9_-]{28}'
    confidence: medium
    min_entropy: 4
    shape: random
    revoke: Revoke the key in Brave Search and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/brave.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'BRAVE_SEARCH_API_KEY = "BSA{{alnum:28}}"'
    negative_examples:
      - 'BRAVE_SEARCH_API_KEY=BSA{{alnum:7}}'
