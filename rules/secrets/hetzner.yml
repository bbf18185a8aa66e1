version: 1
rules:
  - id: hetzner.api-token
    name: Hetzner Cloud API token
    keywords: [hetzner, hcloud]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Delete the token under Security > API tokens in the Hetzner project.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hetzner.yml
    examples:
      - path: deploy.sh
        text: 'export HETZNER_API_TOKEN="{{alnum:64}}"'
    negative_examples:
      - 'HETZNER_API_TOKEN={{alnum:12}}'
      - 'hetzner: {{alnum:64}}'
