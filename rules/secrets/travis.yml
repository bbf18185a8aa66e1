version: 1
rules:
  - id: travis.api-token
    name: Travis CI API token
    keywords: [travis_token, travis_api, travis_access, travis_ci_token]
    value: '[A-Za-z0-9_-]{22}'
    confidence: medium
    revoke: Revoke or regenerate the API token in the Travis CI account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/travisci
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: terraform.tfvars
        text: 'travis_api_token = "{{alnum:22}}"'
    negative_examples:
      - 'TRAVIS_API_TOKEN=${TRAVIS_API_TOKEN}'
      - 'TRAVIS_ACCOUNT_ID={{alnum:22}}'
