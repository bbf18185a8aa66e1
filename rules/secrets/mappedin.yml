version: 1
rules:
  - id: mappedin.api-secret
    name: Mappedin API secret
    token: 'mis_[A-Za-z0-9]{51}'
    confidence: high
    revoke: Delete the key in the Mappedin dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mappedin.yml
    examples:
      - path: terraform.tfvars
        text: 'mappedin_api_secret = "mis_{{alnum:51}}"'
    negative_examples:
      - 'key: "mik_{{alnum:25}}"'
