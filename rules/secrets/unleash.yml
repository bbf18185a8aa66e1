version: 1
rules:
  - id: unleash.api-token
    name: Unleash API token
    keywords: [unleash]
    value: '(?:user:|(?:\*|\[\]|[A-Za-z0-9_-]{1,40}):(?:\*|[A-Za-z0-9_-]{1,40})\.)[a-f0-9]{56}'
    shape: token
    confidence: medium
    revoke: Delete the token in the Unleash admin settings and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/unleash.yml
    examples:
      - path: config.js
        text: 'const unleashApiToken = "default:production.{{hex:56}}";'
      - path: main.go
        text: 'unleashApiToken := "user:{{hex:56}}"'
    negative_examples:
      - 'UNLEASH_API_TOKEN=replace-with-your-own'
