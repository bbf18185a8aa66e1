version: 1
rules:
  - id: openshift.oauth-token
    name: OpenShift OAuth access token
    token: 'sha256~[A-Za-z0-9_-]{43}'
    confidence: high
    revoke: Run `oc logout`, or `oc delete useroauthaccesstokens` with the token's name.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/openshift.yml
    examples:
      - 'export OPENSHIFT_OAUTH_TOKEN="sha256~{{base64url:43}}"'
      - 'oc login --token=sha256~{{base64url:43}} --server="$CLUSTER"'
    negative_examples:
      - 'image: registry.local/app@sha256:{{hex:64}}'
