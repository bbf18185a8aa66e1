version: 1
rules:
  - id: jotform.api-key
    name: Jotform API key
    keywords: [jotform]
    names: 'key|token|secret|pass|_pat$'
    value: '[a-z0-9]{32}'
    confidence: medium
    revoke: Revoke the key in Jotform and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/jotform.yml
    examples:
      - path: prod.tfvars
        text: 'jotform_api_key = "{{loweralnum:32}}"'
    negative_examples:
      - 'JOTFORM_API_KEY={{loweralnum:8}}'
      - 'jotform: {{loweralnum:32}}'
