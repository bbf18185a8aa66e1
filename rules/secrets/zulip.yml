version: 1
rules:
  - id: zulip.api-key
    name: Zulip API key
    keywords: [zulip]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the Zulip account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/zulipchat
      - https://github.com/caronc/apprise/blob/master/apprise/plugins/zulip.py
    examples:
      - path: values.yaml
        text: 'zulip_api_key: {{alnum:32}}'
    negative_examples:
      - 'ZULIP_API_KEY=${ZULIP_API_KEY}'
      - 'ZULIP_ACCOUNT_ID={{alnum:32}}'
