version: 1
rules:
  - id: keycloak.client-secret
    name: Keycloak client secret
    keywords: [keycloak_secret, keycloak_client_secret, keycloak_credentials_secret]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Regenerate the secret on the client's Credentials tab in the Keycloak admin console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/keycloak.yml
    examples:
      - path: deploy.sh
        text: 'export KEYCLOAK_CLIENT_SECRET="{{uuid}}"'
    negative_examples:
      - 'KEYCLOAK_CLIENT_SECRET={{hex:8}}'
      - 'KEYCLOAK_REQUEST_ID={{uuid}}'
