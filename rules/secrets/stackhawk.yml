version: 1
rules:
  - id: stackhawk.api-key
    name: StackHawk API key
    token: 'hawk\.[A-Za-z0-9_-]{20}\.[A-Za-z0-9_-]{20}'
    confidence: high
    revoke: Delete the key in the StackHawk settings and create another.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/stackhawk.yml
    examples:
      - path: values.yaml
        text: 'stackhawk_api_key: hawk.{{alnum:20}}.{{alnum:20}}'
    negative_examples:
      - path: config.json
        text: '{"stackhawkApiKey": "hawk.{{alnum:6}}.{{alnum:20}}"}'
