version: 1
rules:
  - id: zerotier.api-token
    name: ZeroTier API token
    keywords: [zerotier]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the ZeroTier account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/zerotier
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/zerotier.yml
    examples:
      - path: settings.py
        text: 'ZEROTIER_API_TOKEN = "{{alnum:32}}"'
    negative_examples:
      - 'ZEROTIER_API_TOKEN=${ZEROTIER_API_TOKEN}'
      - 'ZEROTIER_ACCOUNT_ID={{alnum:32}}'
