version: 1
rules:
  - id: cloudinary.api-secret
    name: Cloudinary API secret
    keywords: [cloudinary]
    names: 'key|token|secret|pass|_pat$'
    value: '[A-Za-z0-9_-]{27,32}'
    confidence: medium
    revoke: Revoke the secret in Cloudinary and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/cloudinary
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cloudinary.yml
    examples:
      - path: settings.py
        text: 'CLOUDINARY_API_SECRET = "{{alnum:27}}"'
    negative_examples:
      - 'CLOUDINARY_API_KEY={{digits:15}}'
