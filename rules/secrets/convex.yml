version: 1
rules:
  - id: convex.deploy-key
    name: Convex deploy key
    token: '(?:(?:prod|dev):[a-z]+-[a-z]+-[0-9]+|(?:preview|project):[a-z0-9-]+:[a-z0-9-]+)\|eyJ[A-Za-z0-9+/._-]{20,}={0,2}'
    confidence: high
    revoke: Delete the deploy key in the Convex dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/convex.yml
    examples:
      - 'CONVEX_DEPLOY_KEY=prod:quiet-heron-{{digits:3}}|eyJ{{alnum:52}}='
      - path: settings.py
        text: 'CONVEX_DEPLOY_KEY = "preview:acme:shop|eyJ{{alnum:52}}="'
    negative_examples:
      - 'CONVEX_DEPLOYMENT=prod:quiet-heron-{{digits:3}}'

  - id: convex.access-token
    name: Convex access token
    token: 'eyJ2MiI6I[A-Za-z0-9+/]{46}='
    confidence: high
    revoke: Delete the token in the Convex dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/convex.yml
    examples:
      - path: config.json
        text: '{ "convexAccessToken": "eyJ2MiI6I{{alnum:46}}=" }'
    negative_examples:
      - 'CONVEX_ACCESS_TOKEN=eyJ2MiI6I{{alnum:11}}='
