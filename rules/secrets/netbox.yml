version: 1
rules:
  - id: netbox.api-token
    name: NetBox API token
    token: 'nbt_[A-Za-z0-9]{12}\.[A-Za-z0-9]{40}'
    confidence: high
    revoke: Delete the token under API Tokens in the NetBox profile.
    references:
      - https://github.com/netbox-community/netbox/blob/main/netbox/users/constants.py
    examples:
      - path: config.js
        text: 'const netboxApiToken = "nbt_{{alnum:12}}.{{alnum:40}}";'
    negative_examples:
      - path: values.yaml
        text: 'netbox_api_token: nbt_{{alnum:12}}.{{alnum:6}}'
