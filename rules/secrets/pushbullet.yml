version: 1
rules:
  - id: pushbullet.access-token
    name: Pushbullet access token
    keywords: [pushbullet]
    value: 'o\.[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Reset all access tokens in Pushbullet's account settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pushbulletapikey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pushbullet.yml
    examples:
      - 'PUSHBULLET_ACCESS_TOKEN=o.{{alnum:32}}'
    negative_examples:
      - 'PUSHBULLET_ACCESS_TOKEN=${PUSHBULLET_ACCESS_TOKEN}'
