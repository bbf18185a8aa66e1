version: 1
rules:
  - id: messagebird.access-key
    name: MessageBird access key
    keywords: [message_bird]
    value: '[A-Za-z0-9]{25}'
    confidence: medium
    revoke: Revoke or regenerate the access key in the MessageBird account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/messagebird
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: terraform.tfvars
        text: 'messagebird_access_key = "{{alnum:25}}"'
    negative_examples:
      - 'MESSAGEBIRD_ACCESS_KEY=${MESSAGEBIRD_ACCESS_KEY}'
      - 'MESSAGEBIRD_ACCOUNT_ID={{alnum:25}}'
