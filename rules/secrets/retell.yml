version: 1
rules:
  - id: retell.api-key
    name: Retell AI API key
    keywords: [retell]
    value: 'key_[a-f0-9]{28}'
    confidence: medium
    revoke: Delete the key in the Retell dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/retellai.yml
    examples:
      - path: config.json
        text: '{"retellApiKey": "key_{{hex:28}}"}'
    negative_examples:
      - 'REQUEST_TRACE=key_{{hex:28}}'
