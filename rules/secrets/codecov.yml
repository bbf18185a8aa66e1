version: 1
rules:
  - id: codecov.upload-token
    name: Codecov upload token
    keywords: [codecov]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Regenerate the token in the repository's configuration on Codecov.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/codecov.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'CODECOV_UPLOAD_TOKEN={{uuid}}'
    negative_examples:
      - 'CODECOV_UPLOAD_TOKEN={{hex:8}}'
      - 'codecov: {{uuid}}'
