version: 1
rules:
  - id: betterstack.api-token
    name: Better Stack API token
    keywords: [better_stack]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9]{24}'
    confidence: medium
    revoke: Revoke the token in Better Stack and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/betterstack.yml
    examples:
      - path: prod.tfvars
        text: 'betterstack_api_token = "{{alnum:24}}"'
    negative_examples:
      - 'BETTERSTACK_API_TOKEN={{alnum:6}}'
      - 'betterstack: {{alnum:24}}'
