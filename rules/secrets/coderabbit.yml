version: 1
rules:
  - id: coderabbit.api-key
    name: CodeRabbit API key
    token: 'cr-[0-9a-f]{58}'
    confidence: high
    revoke: Revoke the key in CodeRabbit and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/coderabbit.yml
    examples:
      - path: client.js
        text: 'const coderabbitApiKey = "cr-{{hex:58}}";'
    negative_examples:
      - 'CODERABBIT_API_KEY=cr-{{hex:12}}'
