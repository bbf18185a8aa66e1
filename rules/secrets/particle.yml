version: 1
rules:
  - id: particle.access-token
    name: Particle access token
    pattern: 'api\.particle\.io/v1/[^\s"'']*access_token=([A-Za-z0-9]{40})\b'
    profile: self-identifying
    confidence: high
    revoke: Run `particle token revoke`.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/particle.io.yml
    examples:
      - 'curl "https://api.particle.io/v1/devices?access_token={{hex:40}}"'
    negative_examples:
      - 'https://api.particle.io/v1/devices?access_token=1234'
