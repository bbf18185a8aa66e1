version: 1
rules:
  - id: trello.token
    name: Trello token or secret
    keywords: [trello]
    value: '[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the token or secret in the Trello account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/trelloapikey
    examples:
      - path: settings.py
        text: 'TRELLO_TOKEN = "{{alnum:64}}"'
    negative_examples:
      - 'TRELLO_TOKEN=${TRELLO_TOKEN}'
      - 'TRELLO_ACCOUNT_ID={{alnum:64}}'
