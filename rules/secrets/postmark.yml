version: 1
rules:
  - id: postmark.api-token
    name: Postmark API token
    keywords: [postmark]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Postmark account that issued it.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/postmark.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/postmark
    examples:
      - 'POSTMARK_API_TOKEN={{uuid}}'
    negative_examples:
      - 'POSTMARK_API_TOKEN=${POSTMARK_API_TOKEN}'
      - 'POSTMARK_ACCOUNT_ID={{uuid}}'
