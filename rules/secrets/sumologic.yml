version: 1
rules:
  - id: sumologic.access-key
    name: Sumo Logic access key
    keywords: [sumo_logic, sumo_access_key]
    value: '[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the access key in the Sumo Logic account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sumologickey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'export SUMOLOGIC_ACCESS_KEY="{{alnum:64}}"'
    negative_examples:
      - 'SUMOLOGIC_ACCESS_KEY=${SUMOLOGIC_ACCESS_KEY}'
      - 'SUMOLOGIC_ACCOUNT_ID={{alnum:64}}'
