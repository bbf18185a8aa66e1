version: 1
rules:
  - id: saucelabs.access-key
    name: Sauce Labs access key
    keywords: [sauce_access_key, sauce_labs, sauce_key, sauce_api_key, sauce_token]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the access key in the Sauce Labs account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/saucelabs
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/sauce.yml
    examples:
      - path: settings.py
        text: 'SAUCE_ACCESS_KEY = "{{uuid}}"'
    negative_examples:
      - 'SAUCE_ACCESS_KEY=${SAUCE_ACCESS_KEY}'
      - 'SAUCELABS_ACCOUNT_ID={{uuid}}'
