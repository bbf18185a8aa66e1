version: 1
rules:
  - id: duo.secret-key
    name: Duo secret key
    keywords: [duo_skey, duo_secret, duo_client_secret]
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Reset the application's secret key in the Duo Admin Panel.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/duo.yml
    examples:
      - path: main.go
        text: 'duoSecretKey := "{{alnum:40}}"'
    negative_examples:
      - 'DUO_SECRET_KEY={{alnum:10}}'
      - 'DUO_REQUEST_ID={{alnum:40}}'
