version: 1
rules:
  - id: hcaptcha.secret-key
    name: hCaptcha secret key
    token: 'ES_[0-9a-f]{32}'
    confidence: medium
    revoke: Generate a new secret in the hCaptcha dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hcaptcha.yml
    examples:
      - path: config.json
        text: '{ "hcaptchaSecretKey": "ES_{{hex:32}}" }'
    negative_examples:
      - 'HCAPTCHA_SECRET_KEY=ES_{{hex:8}}'

  - id: hcaptcha.legacy-secret-key
    name: hCaptcha secret key in the older format
    keywords: [hcaptcha]
    value: '0x[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Generate a new secret in the hCaptcha dashboard.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/hcaptcha.yml
    examples:
      - path: client.js
        text: 'const hcaptchaLegacySecretKey = "0x{{hex:40}}";'
    negative_examples:
      - 'HCAPTCHA_LEGACY_SECRET_KEY=0x{{hex:10}}'
      - 'HCAPTCHA_REQUEST_ID=0x{{hex:40}}'
