version: 1
rules:
  - id: readme.api-key
    name: ReadMe API key
    token: 'rdme_[a-z0-9]{70}'
    confidence: high
    revoke: Delete the key in the ReadMe dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/readme
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'README_API_KEY=rdme_{{loweralnum:70}}'
    negative_examples:
      - 'export README_API_KEY="rdme_{{loweralnum:6}}"'
