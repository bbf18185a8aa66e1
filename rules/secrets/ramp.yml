version: 1
rules:
  - id: ramp.client-secret
    name: Ramp client secret
    token: 'ramp_sec_[A-Za-z0-9]{48}'
    confidence: high
    revoke: Regenerate the secret in Ramp's developer settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/ramp
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: terraform.tfvars
        text: 'ramp_client_secret = "ramp_sec_{{alnum:48}}"'
    negative_examples:
      - 'client_id=ramp_id_{{alnum:40}}'

  - id: ramp.access-token
    name: Ramp access token
    token: 'ramp_business_tok_[A-Za-z0-9]{42}'
    confidence: high
    revoke: Revoke the app's access in Ramp's developer settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ramp.yml
    examples:
      - path: config.json
        text: '{"rampAccessToken": "ramp_business_tok_{{alnum:42}}"}'
    negative_examples:
      - path: main.go
        text: 'rampAccessToken := "ramp_business_tok_{{alnum:6}}"'
