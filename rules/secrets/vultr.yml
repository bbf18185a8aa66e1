version: 1
rules:
  - id: vultr.api-key
    name: Vultr API key
    keywords: [vultr]
    value: '[A-Z0-9]{36}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Vultr account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/vultrapikey
    examples:
      - 'export VULTR_API_KEY="{{upperalnum:36}}"'
    negative_examples:
      - 'VULTR_API_KEY=${VULTR_API_KEY}'
      - 'VULTR_ACCOUNT_ID={{upperalnum:36}}'
