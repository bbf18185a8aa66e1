version: 1
rules:
  - id: matrix.synapse-token
    name: Matrix access or refresh token from Synapse
    token: 'sy[tr]_[A-Za-z0-9+/]{2,80}_[A-Za-z0-9]{20}_[A-Za-z0-9]{6}'
    confidence: high
    revoke: Sign the session out in a Matrix client.
    references:
      - https://github.com/element-hq/synapse/blob/develop/synapse/handlers/auth.py
    examples:
      - path: main.go
        text: 'matrixAccessToken := "syt_{{alnum:8}}_{{alpha:20}}_{{alnum:6}}"'
      - 'curl -H "Authorization: Bearer syr_{{alnum:11}}_{{alpha:20}}_{{alnum:6}}" "$API_URL"'
    negative_examples:
      - path: terraform.tfvars
        text: 'matrix_access_token = "syt_{{alnum:8}}_{{alpha:6}}_{{alnum:6}}"'

  - id: matrix.authentication-service-token
    name: Matrix Authentication Service token
    token: 'm(?:at|ar|ct|cr|pt)_[A-Za-z0-9]{30}_[A-Za-z0-9]{6}'
    confidence: high
    revoke: End the session in the account's settings on the homeserver.
    references:
      - https://github.com/element-hq/matrix-authentication-service/blob/main/crates/data-model/src/tokens.rs
    examples:
      - path: client.py
        text: 'client = Client("mct_{{alnum:30}}_{{alnum:6}}")'
      - 'export MATRIX_ACCESS_TOKEN="mpt_{{alnum:30}}_{{alnum:6}}"'
    negative_examples:
      - 'curl -H "Authorization: Bearer mct_{{alnum:6}}_{{alnum:6}}" "$API_URL"'
