version: 1
rules:
  - id: linkedin.client-secret
    name: LinkedIn client secret
    token: 'WPL_AP1\.[A-Za-z0-9]{16}\.[A-Za-z0-9+/]{6}=='
    confidence: high
    revoke: Generate a new client secret on the app's Auth tab in the LinkedIn developer portal.
    examples:
      - 'LINKEDIN_CLIENT_SECRET=WPL_AP1.{{alnum:16}}.{{base64:6}}=='
    negative_examples:
      - 'LINKEDIN_CLIENT_SECRET=WPL_AP1.{{alnum:4}}.{{base64:6}}=='

  - id: linkedin.legacy-client-secret
    name: LinkedIn client secret without a prefix
    keywords: [linked_in_secret, linked_in_client_secret, linked_in_api_secret, linked_in_consumer_secret]
    value: '[A-Za-z0-9]{16}'
    confidence: medium
    revoke: Generate a new client secret on the app's Auth tab in the LinkedIn developer portal.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/linkedin.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "linkedinClientSecret": "{{alnum:16}}" }'
    negative_examples:
      - 'LINKEDIN_CLIENT_SECRET={{alnum:4}}'
      - 'LINKEDIN_REQUEST_ID={{alnum:16}}'

  - id: linkedin.access-token
    name: LinkedIn access token
    keywords: [linked_in]
    value: 'AQ[A-Za-z0-9_-]{200,}'
    confidence: medium
    revoke: Remove the app from the permitted services in the member's LinkedIn settings.
    references:
      - https://github.com/praetorian-inc/titus/blob/main/pkg/rule/rules/linkedin.yml
    examples:
      - path: deploy.sh
        text: 'export LINKEDIN_ACCESS_TOKEN="AQ{{alnum:350}}"'
    negative_examples:
      - 'LINKEDIN_ACCESS_TOKEN=AQ{{alnum:12}}'
      - 'LINKEDIN_REQUEST_ID=AQ{{alnum:350}}'
