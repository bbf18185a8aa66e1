version: 1
rules:
  - id: tigris.secret-access-key
    name: Tigris secret access key
    token: 'tsec_[A-Za-z0-9_+-]{70}'
    confidence: high
    revoke: Delete or rotate the access key in the Tigris console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/tigris.yml
    examples:
      - 'export AWS_SECRET_ACCESS_KEY="tsec_{{alnum:70}}"'
    negative_examples:
      - path: settings.py
        text: 'AWS_SECRET_ACCESS_KEY = "tsec_{{alnum:6}}"'
