version: 1
rules:
  - id: ionic.personal-access-token
    name: Ionic personal access token
    token: 'ion_[A-Za-z0-9]{42}'
    confidence: high
    shape: random
    revoke: Revoke the token in Ionic and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ionic.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'ionic_personal_access_token = "ion_{{alnum:42}}"'
    negative_examples:
      - 'IONIC_PERSONAL_ACCESS_TOKEN=ion_{{alnum:10}}'
