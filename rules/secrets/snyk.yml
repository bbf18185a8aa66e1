version: 1
rules:
  - id: snyk.access-token
    name: Snyk personal access or service account token
    token: 'snyk_[us]at\.[a-z0-9]{8}\.[A-Za-z0-9_-]{20,}\.[A-Za-z0-9_-]{20,}'
    confidence: high
    revoke: Revoke the token in Snyk's account settings, or delete the service account.
    examples:
      - path: terraform.tfvars
        text: 'snyk_token = "snyk_uat.{{hex:8}}.eyJ{{alnum:120}}.{{base64url:86}}"'
    negative_examples:
      - 'snyk_uat.12345678.payload.signature'

  - id: snyk.api-token
    name: Snyk API token
    keywords: [snyk_token, snyk_api, snyk_key, snyk_auth]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Snyk account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/snykkey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'SNYK_API_TOKEN = "{{uuid}}"'
    negative_examples:
      - 'SNYK_API_TOKEN=${SNYK_API_TOKEN}'
      - 'SNYK_ACCOUNT_ID={{uuid}}'
