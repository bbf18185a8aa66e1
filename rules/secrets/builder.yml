version: 1
rules:
  - id: builder.private-key
    name: Builder.io private API key
    token: 'bpk-[0-9a-f]{32}'
    confidence: high
    revoke: Revoke the key in Builder.io and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/builderio.yml
    examples:
      - path: settings.py
        text: 'BUILDER_PRIVATE_KEY = "bpk-{{hex:32}}"'
    negative_examples:
      - 'BUILDER_PRIVATE_KEY=bpk-{{hex:8}}'
