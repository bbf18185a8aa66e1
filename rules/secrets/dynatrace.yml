version: 1
rules:
  - id: dynatrace.token
    name: Dynatrace token
    token: 'dt0[a-z][0-9]{2}\.[A-Za-z0-9-]{8,}\.[A-Za-z0-9]{64}'
    confidence: high
    revoke: Revoke the token in Dynatrace and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/dynatrace.yml
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: client.js
        text: 'const dynatraceToken = "dt0c01.{{base32:24}}.{{base32:64}}";'
      - path: config.yml
        text: 'dynatrace_token: "dt0s02.{{base32:8}}.{{base32:64}}"'
    negative_examples:
      - 'token id: dt0c01.{{base32:24}}'
