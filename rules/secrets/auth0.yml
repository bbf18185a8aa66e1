version: 1
rules:
  - id: auth0.client-secret
    name: Auth0 client secret
    keywords: [auth0]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9_-]{64}'
    confidence: medium
    revoke: Rotate the secret in the application's settings in the Auth0 dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/auth0.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/auth0oauth
    examples:
      - path: prod.tfvars
        text: 'auth0_client_secret = "{{alnum:64}}"'
    negative_examples:
      - 'AUTH0_CLIENT_SECRET={{alnum:12}}'
      - 'auth0: {{alnum:64}}'
