version: 1
rules:
  - id: twitter.bearer-token
    name: X (Twitter) bearer token
    # The run of As is part of the format, so entropy stands in for the placeholder test.
    pattern: '\bA{21}([A-Za-z0-9][A-Za-z0-9%]{25,70}%3D[A-Za-z0-9]{40,52})\b'
    profile: self-identifying
    shape: any
    min_entropy: 4.5
    confidence: high
    revoke: Regenerate it under the app's Keys and tokens in the X developer portal.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/twitter
    examples:
      - 'TWITTER_BEARER_TOKEN={{[A]:21}}M{{alnum:5}}AAAAAA{{alnum:12}}%2B{{alnum:14}}%3D{{alnum:50}}'
    negative_examples:
      - 'data:image/gif;base64,{{[A]:40}}{{alnum:60}}'

  - id: twitter.consumer-secret
    name: X (Twitter) API or access token secret
    keywords: [twitter]
    value: '[A-Za-z0-9]{35,50}'
    confidence: medium
    revoke: Regenerate it under the app's Keys and tokens in the X developer portal.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/twitterconsumerkey
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/twitter.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{"twitterConsumerSecret": "{{alnum:50}}"}'
      - 'TWITTER_CONSUMER_SECRET={{alnum:45}}'
    negative_examples:
      - 'twitter_handle = "rustlang"'

  - id: twitter.access-token
    name: X (Twitter) access token
    keywords: [twitter]
    value: '[0-9]{6,25}-[A-Za-z0-9]{20,41}'
    confidence: medium
    revoke: Regenerate it under the app's Keys and tokens in the X developer portal.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/twitter.yml
    examples:
      - path: main.go
        text: 'twitterAccessToken := "{{digits:19}}-{{alnum:30}}"'
    negative_examples:
      - 'TWITTER_ACCESS_TOKEN=${TWITTER_ACCESS_TOKEN}'
