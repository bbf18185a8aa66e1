version: 1
rules:
  - id: braintree.access-token
    name: Braintree access token
    token: 'access_token\$(?:production|sandbox)\$[a-z0-9]{16}\$[0-9a-f]{32}'
    confidence: high
    revoke: Revoke the token through the Braintree OAuth API, or in the PayPal account that granted it.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - 'access_token$production${{loweralnum:16}}${{hex:32}}'
    negative_examples:
      - 'access_token$production${{loweralnum:16}}$'
