version: 1
rules:
  - id: shodan.api-key
    name: Shodan API key
    keywords: [shodan]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Shodan account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/shodankey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/shodan.yml
    examples:
      - 'export SHODAN_API_KEY="{{alnum:32}}"'
    negative_examples:
      - 'SHODAN_API_KEY=${SHODAN_API_KEY}'
      - 'SHODAN_ACCOUNT_ID={{alnum:32}}'
