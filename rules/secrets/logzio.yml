version: 1
rules:
  - id: logzio.api-token
    name: Logz.io API token
    keywords: [logz_io]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Revoke the token in Logz.io and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.10.0/data/rules/logzio.yml
    examples:
      - path: config.json
        text: '{ "logzioApiToken": "{{uuid}}" }'
    negative_examples:
      - 'LOGZIO_API_TOKEN={{hex:8}}'
      - 'logzio: {{uuid}}'
