version: 1
rules:
  - id: cypress.record-key
    name: Cypress record key
    keywords: [cypress_record_key, cypress_key]
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Delete the record key in the project's settings in Cypress Cloud.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cypress.yml
    examples:
      - path: config.yml
        text: 'cypress_record_key: "{{uuid}}"'
    negative_examples:
      - 'CYPRESS_RECORD_KEY={{hex:8}}'
      - 'CYPRESS_REQUEST_ID={{uuid}}'
