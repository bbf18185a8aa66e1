version: 1
rules:
  - id: thingsboard.device-token
    name: ThingsBoard device access token
    pattern: 'thingsboard\.(?:cloud|io)/api/v1/([A-Za-z0-9]{20})/'
    profile: self-identifying
    confidence: medium
    revoke: Change the device's credentials in ThingsBoard.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/thingsboard.yml
    examples:
      - 'curl -d @t.json https://thingsboard.cloud/api/v1/{{loweralnum:20}}/telemetry'
    negative_examples:
      - 'https://thingsboard.cloud/api/v1/$ACCESS_TOKEN/telemetry'

  - id: thingsboard.provision-secret
    name: ThingsBoard provisioning secret
    keywords: [provision_device_secret]
    value: '[a-z0-9]{20}'
    confidence: medium
    revoke: Change the secret in the ThingsBoard device profile.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/thingsboard.yml
    examples:
      - path: values.yaml
        text: 'provision_device_secret: {{loweralnum:20}}'
    negative_examples:
      - 'REQUEST_TRACE={{loweralnum:20}}'
