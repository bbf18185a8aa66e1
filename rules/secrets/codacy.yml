version: 1
rules:
  - id: codacy.api-token
    name: Codacy API token
    keywords: [codacy]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{20,32}'
    confidence: medium
    revoke: Revoke the token in Codacy and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/codacy.yml
    examples:
      - path: deploy.sh
        text: 'export CODACY_API_TOKEN="{{alnum:20}}"'
    negative_examples:
      - 'CODACY_API_TOKEN={{alnum:5}}'
      - 'codacy: {{alnum:20}}'
