version: 1
rules:
  - id: jina.api-key
    name: Jina AI API key
    token: 'jina_[A-Za-z0-9_-]{60}'
    confidence: high
    revoke: Revoke the key in Jina AI and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/jina.yml
    examples:
      - path: prod.tfvars
        text: 'jina_api_key = "jina_{{hex:32}}{{alnum:28}}"'
    negative_examples:
      - 'JINA_API_KEY=jina_{{hex:8}}{{alnum:28}}'
