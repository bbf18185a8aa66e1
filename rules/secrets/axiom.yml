version: 1
rules:
  - id: axiom.token
    name: Axiom API or personal access token
    token: 'xa[ap]t-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Revoke the token in Axiom and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/axiom.yml
    examples:
      - path: deploy.sh
        text: 'export AXIOM_TOKEN="xaat-{{uuid}}"'
      - path: main.go
        text: 'axiomToken := "xapt-{{uuid}}"'
    negative_examples:
      - 'AXIOM_TOKEN=xaat-{{hex:8}}'
