version: 1
rules:
  - id: bitwarden.access-token
    name: Bitwarden Secrets Manager access token
    token: '0\.[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\.[A-Za-z0-9]{30}:[A-Za-z0-9+/]{22}(?:==)?'
    confidence: high
    revoke: Revoke the token under the machine account's access tokens in Bitwarden Secrets Manager.
    references:
      - https://github.com/bitwarden/sdk-internal/blob/main/crates/bitwarden-core/src/auth/access_token.rs
    examples:
      - path: deploy.sh
        text: 'export BWS_ACCESS_TOKEN="0.{{uuid}}.{{alnum:30}}:{{base64:22}}=="'
    negative_examples:
      - 'BWS_ACCESS_TOKEN=0.{{uuid}}.{{alnum:7}}:{{base64:22}}=='

  - id: bitwarden.client-secret
    name: Bitwarden API client secret
    keywords: [bw_client_secret, bitwarden_client_secret, api_key_client_secret]
    value: '[A-Za-z0-9]{30}'
    confidence: medium
    revoke: Rotate the API key in the security settings of the Bitwarden web app.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/bitwardenoauth2access
    examples:
      - path: config.yml
        text: 'bitwarden_client_secret: "{{alnum:30}}"'
    negative_examples:
      - 'BITWARDEN_CLIENT_SECRET={{alnum:7}}'
      - 'BITWARDEN_REQUEST_ID={{alnum:30}}'
