version: 1
rules:
  - id: mailjet.secret-key
    name: Mailjet secret key
    keywords: [mailjet, mj_apikey_private]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the secret key in the Mailjet account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/mailjetsms
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mailjet.yml
    examples:
      - path: values.yaml
        text: 'mailjet_secret_key: {{alnum:32}}'
    negative_examples:
      - 'MAILJET_SECRET_KEY=${MAILJET_SECRET_KEY}'
      - 'MAILJET_ACCOUNT_ID={{alnum:32}}'
