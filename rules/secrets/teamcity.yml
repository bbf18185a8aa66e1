version: 1
rules:
  - id: teamcity.access-token
    name: TeamCity access token
    token: 'eyJ0eXAiOiAiVENWMiJ9\.[A-Za-z0-9_-]{36}\.[A-Za-z0-9_-]{48}'
    confidence: high
    revoke: Delete the token in the TeamCity profile under Access Tokens.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/teamcity.yml
    examples:
      - path: config.js
        text: 'const teamcityAccessToken = "eyJ0eXAiOiAiVENWMiJ9.{{alnum:36}}.{{alnum:48}}";'
    negative_examples:
      - path: values.yaml
        text: 'teamcity_access_token: eyJ0eXAiOiAiVENWMiJ9.{{alnum:36}}.{{alnum:6}}'
