version: 1
rules:
  - id: bitbucket.app-password
    name: Bitbucket app password
    token: 'ATBB[A-Za-z0-9]{32}'
    confidence: high
    revoke: Revoke the password under Personal settings > App passwords in Bitbucket.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/bitbucket.yml
    examples:
      - path: settings.py
        text: 'BITBUCKET_APP_PASSWORD = "ATBB{{alnum:24}}{{HEX:8}}"'
    negative_examples:
      - 'BITBUCKET_APP_PASSWORD=ATBB{{alnum:6}}{{HEX:8}}'

  - id: bitbucket.http-access-token
    name: Bitbucket Data Center HTTP access token
    token: 'BBDC-[A-Za-z0-9+/_-]{44}'
    confidence: high
    revoke: Revoke the token under HTTP access tokens in Bitbucket.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/bitbucket.yml
    examples:
      - path: settings.py
        text: 'BITBUCKET_HTTP_ACCESS_TOKEN = "BBDC-{{base64({{digits:12}}:{{alnum:20}})}}"'
    negative_examples:
      - 'Fixed in BBDC-{{digits:5}}'

  - id: bitbucket.client-secret
    name: Bitbucket OAuth consumer secret
    keywords: [bitbucket_secret, bitbucket_client_secret, bitbucket_consumer_secret]
    value: '[A-Za-z0-9]{32}|[A-Za-z0-9_-]{64}'
    confidence: medium
    revoke: Delete the OAuth consumer in the Bitbucket workspace's settings.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "bitbucketClientSecret": "{{alnum:32}}" }'
      - path: deploy.sh
        text: 'export BITBUCKET_CLIENT_SECRET="{{alnum:64}}"'
    negative_examples:
      - 'BITBUCKET_CLIENT_SECRET={{alnum:8}}'
      - 'BITBUCKET_REQUEST_ID={{alnum:32}}'
