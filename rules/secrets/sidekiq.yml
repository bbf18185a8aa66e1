version: 1
rules:
  - id: sidekiq.license-credentials
    name: Sidekiq Pro or Enterprise credentials
    pattern: '(?i:(?:gems|enterprise)(?:\.|__)contribsys(?:\.|__)com)["'']?[ =:]{1,3}["'']?([a-f0-9]{8}:[a-f0-9]{8})\b'
    profile: self-identifying
    confidence: high
    revoke: Ask Contributed Systems for new credentials.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/sidekiq.yml
    examples:
      - 'BUNDLE_ENTERPRISE__CONTRIBSYS__COM: "{{hex:8}}:{{hex:8}}"'
      - 'bundle config gems.contribsys.com {{hex:8}}:{{hex:8}}'
    negative_examples:
      - 'bundle config gems.contribsys.com $SIDEKIQ_LICENSE'
