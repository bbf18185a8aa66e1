version: 1
rules:
  - id: firecrawl.api-key
    name: Firecrawl API key
    token: 'fc-[0-9a-f]{32}'
    confidence: medium
    revoke: Revoke the key in Firecrawl and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/firecrawl.yml
    examples:
      - path: settings.py
        text: 'FIRECRAWL_API_KEY = "fc-{{hex:32}}"'
    negative_examples:
      - 'FIRECRAWL_API_KEY=fc-{{hex:8}}'
