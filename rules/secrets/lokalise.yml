version: 1
rules:
  - id: lokalise.api-token
    name: Lokalise API token
    keywords: [lokalise]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Revoke the token in Lokalise and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/lokalise.yml
    examples:
      - path: deploy.sh
        text: 'export LOKALISE_API_TOKEN="{{hex:40}}"'
    negative_examples:
      - 'LOKALISE_API_TOKEN={{hex:10}}'
      - 'lokalise: {{hex:40}}'
