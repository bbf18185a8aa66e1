version: 1
rules:
  - id: klaviyo.private-key
    name: Klaviyo private API key
    token: 'pk_(?:[A-Za-z0-9]{6}_)?[0-9a-f]{34}'
    confidence: medium
    revoke: Delete the key under Settings > API keys in Klaviyo.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/klaviyo
    examples:
      - path: config.json
        text: '{ "klaviyoPrivateKey": "pk_{{hex:34}}" }'
      - path: deploy.sh
        text: 'export KLAVIYO_PRIVATE_KEY="pk_{{alnum:6}}_{{hex:34}}"'
    negative_examples:
      - 'KLAVIYO_PRIVATE_KEY=pk_{{hex:8}}'
