version: 1
rules:
  - id: linode.access-token
    name: Linode personal access token
    keywords: [linode]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{64}'
    confidence: medium
    revoke: Revoke the token under API Tokens in your Cloud Manager profile.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/linode.yml
    examples:
      - 'LINODE_ACCESS_TOKEN={{hex:64}}'
    negative_examples:
      - 'LINODE_ACCESS_TOKEN={{hex:12}}'
      - 'linode: {{hex:64}}'
