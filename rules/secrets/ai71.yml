version: 1
rules:
  - id: ai71.api-key
    name: AI71 API key
    token: 'ai71-api-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Revoke the key in AI71 and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ai71.yml
    examples:
      - path: deploy.sh
        text: 'export AI71_API_KEY="ai71-api-{{uuid}}"'
    negative_examples:
      - 'AI71_API_KEY=ai71-api-{{hex:8}}'
