version: 1
rules:
  - id: onesignal.api-key
    name: OneSignal API key
    token: 'os_v2_(?:app|org)_[a-z2-7]{90,120}'
    confidence: high
    revoke: Rotate the key in OneSignal under Keys & IDs.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.js
        text: 'const onesignalApiKey = "os_v2_app_{{[a-z2-7]:103}}";'
      - path: main.go
        text: 'onesignalApiKey := "os_v2_org_{{[a-z2-7]:103}}"'
    negative_examples:
      - path: values.yaml
        text: 'onesignal_api_key: os_v2_app_{{[a-z2-7]:6}}'
