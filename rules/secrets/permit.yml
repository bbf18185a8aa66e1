version: 1
rules:
  - id: permit.api-key
    name: Permit.io API key
    token: 'permit_key_[A-Za-z0-9]{80,90}'
    confidence: high
    revoke: Rotate the key in the Permit.io dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/permitio.yml
    examples:
      - path: settings.py
        text: 'PERMIT_API_KEY = "permit_key_{{alnum:86}}"'
    negative_examples:
      - path: config.js
        text: 'const permitApiKey = "permit_key_{{alnum:6}}";'
