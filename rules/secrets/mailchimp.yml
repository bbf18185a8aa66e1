version: 1
rules:
  - id: mailchimp.api-key
    name: Mailchimp API key
    token: '[a-f0-9]{32}-us[0-9]{1,2}'
    confidence: high
    revoke: Revoke the key in Mailchimp under Account > Extras > API keys.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/mailchimp
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/mailchimp.yml
    examples:
      - path: config.js
        text: 'const mailchimpApiKey = "{{hex:32}}-us21";'
      - path: main.go
        text: 'mailchimpApiKey := "{{hex:32}}-us6"'
    negative_examples:
      - 'bucket = "{{hex:32}}-us-east-1"'
