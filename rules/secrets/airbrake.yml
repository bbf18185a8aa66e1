version: 1
rules:
  - id: airbrake.user-key
    name: Airbrake user key
    keywords: [airbrake_user, airbrake_key, airbrake_api_key, airbrake_token]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Revoke the key in Airbrake and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/airbrake.yml
    examples:
      - path: deploy.sh
        text: 'export AIRBRAKE_USER_KEY="{{alnum:40}}"'
    negative_examples:
      - 'AIRBRAKE_USER_KEY={{alnum:10}}'
      - 'airbrakeuser: {{alnum:40}}'
