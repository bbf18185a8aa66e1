version: 1
rules:
  - id: pydantic.logfire-token
    name: Pydantic Logfire token
    token: 'pylf_v[0-9]_[a-z]{2,12}_(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}_)?[A-Za-z0-9]{40,64}'
    confidence: high
    revoke: Revoke the token in the Logfire project's settings.
    references:
      - https://github.com/pydantic/logfire/blob/main/logfire/_internal/auth.py
    examples:
      - path: client.py
        text: 'client = Client("pylf_v1_us_{{alnum:44}}")'
      - 'export LOGFIRE_TOKEN="pylf_v2_eu_{{uuid}}_{{alnum:44}}"'
    negative_examples:
      - 'curl -H "Authorization: Bearer pylf_v1_us_{{alnum:6}}" "$API_URL"'

  - id: pydantic.gateway-key
    name: Pydantic AI Gateway key
    token: 'paig_[A-Za-z0-9]{32}'
    confidence: high
    revoke: Delete the key in the Pydantic AI Gateway dashboard and create another.
    examples:
      - path: settings.py
        text: 'PYDANTIC_GATEWAY_KEY = "paig_{{alnum:32}}"'
    negative_examples:
      - path: config.js
        text: 'const pydanticGatewayKey = "paig_{{alnum:6}}";'
