version: 1
rules:
  - id: flickr.api-key
    name: Flickr API key
    keywords: [flickr]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the key in Flickr and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/flickr.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'FLICKR_API_KEY = "{{hex:32}}"'
    negative_examples:
      - 'FLICKR_API_KEY={{hex:8}}'
      - 'flickr: {{hex:32}}'
