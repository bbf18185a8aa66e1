version: 1
rules:
  - id: bunny.api-key
    name: bunny.net API key
    keywords: [bunny_api_key, bunny_access_key, bunnynet, bunny_cdn]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})?'
    confidence: medium
    revoke: Revoke the key in bunny.net and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/bunnynet.yml
    examples:
      - 'BUNNY_API_KEY={{uuid}}{{uuid}}'
    negative_examples:
      - 'BUNNY_API_KEY={{hex:8}}{{hex:8}}'
      - 'BUNNY_REQUEST_ID={{uuid}}{{uuid}}'
