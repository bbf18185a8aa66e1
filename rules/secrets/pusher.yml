version: 1
rules:
  - id: pusher.app-secret
    name: Pusher app secret
    keywords: [pusher_app_secret, pusher_secret]
    value: '[a-f0-9]{20}'
    confidence: medium
    revoke: Revoke or regenerate the app secret in the Pusher account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pusherchannelkey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pusher.yml
    examples:
      - path: config.json
        text: '{"pusherAppSecret": "{{hex:20}}"}'
    negative_examples:
      - 'PUSHER_APP_SECRET=${PUSHER_APP_SECRET}'
      - 'PUSHER_ACCOUNT_ID={{hex:20}}'
