version: 1
rules:
  - id: jumpcloud.api-key
    name: JumpCloud API key
    keywords: [jumpcloud]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Revoke the key in JumpCloud and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/jumpcloud.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "jumpcloudApiKey": "{{alnum:40}}" }'
    negative_examples:
      - 'JUMPCLOUD_API_KEY={{alnum:10}}'
      - 'jumpcloud: {{alnum:40}}'
