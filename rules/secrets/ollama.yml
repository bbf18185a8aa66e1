version: 1
rules:
  - id: ollama.api-key
    name: Ollama API key
    keywords: [ollama]
    value: '[a-f0-9]{32}\.[A-Za-z0-9_-]{24}'
    confidence: medium
    revoke: Delete the key in the account's settings at ollama.com.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ollama.yml
    examples:
      - path: config.js
        text: 'const ollamaApiKey = "{{hex:32}}.{{alnum:24}}";'
    negative_examples:
      - 'OLLAMA_API_KEY=${OLLAMA_API_KEY}'
