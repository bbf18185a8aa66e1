version: 1
rules:
  - id: lob.api-key
    name: Lob secret API key
    keywords: [lob_api_key, lob_key, lob_secret]
    value: '(?:live|test)_[0-9a-f]{35}'
    confidence: medium
    revoke: Revoke the key in Lob and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/lob
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "lobApiKey": "live_{{hex:35}}" }'
    negative_examples:
      - 'LOB_API_KEY=live_pub_{{hex:31}}'
