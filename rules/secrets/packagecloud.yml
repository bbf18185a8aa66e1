version: 1
rules:
  - id: packagecloud.api-token
    name: packagecloud API token
    keywords: [package_cloud]
    value: '[a-f0-9]{48}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the packagecloud account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/packagecloud
    examples:
      - path: terraform.tfvars
        text: 'packagecloud_api_token = "{{hex:48}}"'
    negative_examples:
      - 'PACKAGECLOUD_API_TOKEN=${PACKAGECLOUD_API_TOKEN}'
      - 'PACKAGECLOUD_ACCOUNT_ID={{hex:48}}'
