version: 1
rules:
  - id: hexpm.api-key
    name: Hex.pm API or organization key
    keywords: [hexpm, hex_api_key, hex_organization_key]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the key in Hex.pm and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hexpm.yml
    examples:
      - path: config.json
        text: '{ "hexpmApiKey": "{{hex:32}}" }'
    negative_examples:
      - 'HEXPM_API_KEY={{hex:8}}'
      - 'hexpm: {{hex:32}}'
