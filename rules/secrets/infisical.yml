version: 1
rules:
  - id: infisical.service-token
    name: Infisical service token
    token: 'st\.(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{12,24})\.[0-9a-f]{12,32}\.[0-9a-f]{30,32}'
    confidence: high
    revoke: Revoke the token in Infisical and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/infisical.yml
    examples:
      - path: settings.py
        text: 'INFISICAL_SERVICE_TOKEN = "st.{{uuid}}.{{hex:32}}.{{hex:32}}"'
    negative_examples:
      - 'st.session.token'
