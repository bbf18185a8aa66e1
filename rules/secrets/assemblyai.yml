version: 1
rules:
  - id: assemblyai.api-key
    name: AssemblyAI API key
    keywords: [assembly_ai]
    names: 'key|token|secret|pass|_pat$'
    value: '[a-z0-9]{32}'
    confidence: medium
    revoke: Revoke the key in AssemblyAI and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/assemblyai.yml
    examples:
      - path: settings.py
        text: 'ASSEMBLYAI_API_KEY = "{{loweralnum:32}}"'
    negative_examples:
      - 'ASSEMBLYAI_API_KEY={{loweralnum:8}}'
      - 'assemblyai: {{loweralnum:32}}'
