version: 1
rules:
  - id: iterative.studio-token
    name: DVC Studio access token
    token: 'isat_[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: high
    revoke: Revoke the token in DVC Studio and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/iterative.yml
    examples:
      - path: prod.tfvars
        text: 'iterative_studio_token = "isat_{{uuid}}"'
    negative_examples:
      - 'ITERATIVE_STUDIO_TOKEN=isat_{{hex:8}}'
