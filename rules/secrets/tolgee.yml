version: 1
rules:
  - id: tolgee.api-key
    name: Tolgee API key or personal access token
    token: 'tgpa[kt]_[a-z0-9]{40,64}'
    confidence: high
    revoke: Delete the key in the Tolgee account settings and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/tolgee.yml
    examples:
      - path: config.json
        text: '{"tolgeeApiKey": "tgpak_{{[a-z2-7]:50}}"}'
      - path: client.py
        text: 'client = Client("tgpat_{{loweralnum:52}}")'
    negative_examples:
      - path: main.go
        text: 'tolgeeApiKey := "tgpak_{{[a-z2-7]:6}}"'
