version: 1
rules:
  - id: akamai.access-token
    name: Akamai EdgeGrid access or client token
    pattern: '\b(?P<secret>akab-[a-z0-9]{16}-[a-z0-9]{16})(?:[^A-Za-z0-9.-]|$)'
    confidence: medium
    profile: self-identifying
    revoke: Deactivate the API client's credential under Identity and Access Management in Akamai Control Center.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: config.json
        text: '{ "akamaiAccessToken": "akab-{{loweralnum:16}}-{{loweralnum:16}}" }'
    negative_examples:
      - 'host = akab-{{loweralnum:16}}-{{loweralnum:16}}.luna.akamaiapis.net'
