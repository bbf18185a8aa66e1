version: 1
rules:
  - id: docusign.secret-key
    name: Docusign secret key
    keywords: [docusign_secret, docusign_client_secret]
    value: '[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: medium
    revoke: Revoke the key in Docusign and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/docusign.yml
    examples:
      - path: deploy.sh
        text: 'export DOCUSIGN_SECRET_KEY="{{uuid}}"'
    negative_examples:
      - 'DOCUSIGN_SECRET_KEY={{hex:8}}'
      - 'DOCUSIGN_REQUEST_ID={{uuid}}'
