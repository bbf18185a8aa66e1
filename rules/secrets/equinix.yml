version: 1
rules:
  - id: equinix.api-token
    name: Equinix Metal API token
    keywords: [equinix, metal_auth_token, packet_api_token, packet_auth_token]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the token in Equinix Metal and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/equinix.yml
    examples:
      - path: config.json
        text: '{ "equinixApiToken": "{{alnum:32}}" }'
    negative_examples:
      - 'EQUINIX_API_TOKEN={{alnum:8}}'
      - 'equinix: {{alnum:32}}'
