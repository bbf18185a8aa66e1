version: 1
rules:
  - id: segment.public-api-token
    name: Segment Public API token
    token: 'sgp_[A-Za-z0-9]{64}'
    confidence: high
    revoke: Remove the token in the Segment workspace's access settings.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/segment.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: terraform.tfvars
        text: 'segment_public_api_token = "sgp_{{alnum:64}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("sgp_{{alnum:6}}")'

  - id: segment.config-api-token
    name: Segment Config API token
    keywords: [segment_token, segment_api, segment_access, segment_key]
    value: '[A-Za-z0-9_-]{43}\.[A-Za-z0-9_-]{43}'
    confidence: medium
    revoke: Remove the token in the Segment workspace's access settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/segmentapikey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/segment.yml
    examples:
      - path: config.json
        text: '{"segmentToken": "{{alnum:43}}.{{alnum:43}}"}'
    negative_examples:
      - 'REQUEST_TRACE={{alnum:43}}.{{alnum:43}}'
