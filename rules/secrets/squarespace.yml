version: 1
rules:
  - id: squarespace.api-key
    name: Squarespace API key
    keywords: [squarespace]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Squarespace account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/squarespace
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: terraform.tfvars
        text: 'squarespace_api_key = "{{uuid}}"'
    negative_examples:
      - 'SQUARESPACE_API_KEY=${SQUARESPACE_API_KEY}'
      - 'SQUARESPACE_ACCOUNT_ID={{uuid}}'
