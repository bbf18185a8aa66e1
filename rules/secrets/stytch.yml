version: 1
rules:
  - id: stytch.project-secret
    name: Stytch project secret
    token: 'secret-(?:live|test)-[A-Za-z0-9_-]{35}='
    confidence: high
    revoke: Delete the secret in the Stytch dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/stytch.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/stytch
    examples:
      - path: client.py
        text: 'client = Client("secret-live-{{base64url:35}}=")'
      - 'export STYTCH_PROJECT_SECRET="secret-test-{{base64url:35}}="'
    negative_examples:
      - 'STYTCH_PROJECT_ID=project-live-{{uuid}}'
