version: 1
rules:
  - id: exa.api-key
    name: Exa API key
    keywords: [exa_api_key]
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Revoke the key in Exa and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/exaai.yml
    examples:
      - path: deploy.sh
        text: 'export EXA_API_KEY="{{uuid}}"'
    negative_examples:
      - 'EXA_API_KEY={{hex:8}}'
      - 'EXA_REQUEST_ID={{uuid}}'
