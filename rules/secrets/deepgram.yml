version: 1
rules:
  - id: deepgram.api-key
    name: Deepgram API key
    keywords: [deepgram]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Revoke the key in Deepgram and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/deepgram.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: deploy.sh
        text: 'export DEEPGRAM_API_KEY="{{hex:40}}"'
    negative_examples:
      - 'DEEPGRAM_API_KEY={{hex:10}}'
      - 'deepgram: {{hex:40}}'
