version: 1
rules:
  - id: pandadoc.api-key
    name: PandaDoc API key
    keywords: [pandadoc]
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the PandaDoc account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pandadoc
    examples:
      - path: terraform.tfvars
        text: 'pandadoc_api_key = "{{alnum:40}}"'
    negative_examples:
      - 'PANDADOC_API_KEY=${PANDADOC_API_KEY}'
      - 'PANDADOC_ACCOUNT_ID={{alnum:40}}'
