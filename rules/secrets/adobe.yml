version: 1
rules:
  - id: adobe.client-secret
    name: Adobe OAuth client secret
    token: 'p8e-[A-Za-z0-9_-]{32}'
    confidence: high
    revoke: Add a new client secret to the project's credential in the Adobe Developer Console and delete this one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/adobe.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "adobeClientSecret": "p8e-{{alnum:32}}" }'
    negative_examples:
      - 'ADOBE_CLIENT_SECRET=p8e-{{alnum:8}}'
