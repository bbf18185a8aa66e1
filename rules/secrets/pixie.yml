version: 1
rules:
  - id: pixie.api-key
    name: Pixie API or deploy key
    token: 'px-(?:api|dep)-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Delete the key with `px api-key delete` or `px deploy-key delete`.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/newrelic.yml
    examples:
      - path: client.py
        text: 'client = Client("px-api-{{uuid}}")'
      - 'export PIXIE_API_KEY="px-dep-{{uuid}}"'
    negative_examples:
      - 'curl -H "Authorization: Bearer px-api-{{hex:6}}" "$API_URL"'
