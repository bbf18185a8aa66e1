version: 1
rules:
  - id: riot.api-key
    name: Riot Games API key
    token: 'RGAPI-[a-z0-9]{8}(?:-[a-z0-9]{4}){3}-[a-z0-9]{12}'
    confidence: high
    revoke: Regenerate the key in the Riot Developer Portal.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/riot.yml
    examples:
      - path: config.js
        text: 'const riotApiKey = "RGAPI-{{uuid}}";'
    negative_examples:
      - path: values.yaml
        text: 'riot_api_key: RGAPI-{{hex:6}}'
