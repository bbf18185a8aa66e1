version: 1
rules:
  - id: godaddy.api-key
    name: GoDaddy API key and secret
    pattern: 'sso-key [A-Za-z0-9_]{35,37}:(?P<secret>[A-Za-z0-9]{22})\b'
    confidence: high
    profile: self-identifying
    revoke: Delete the key at https://developer.godaddy.com/keys.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/godaddy.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/godaddy
    examples:
      - 'curl -H "Authorization: sso-key {{alnum:12}}_{{alnum:22}}:{{alnum:22}}" https://api.godaddy.com/v1/domains'
    negative_examples:
      - 'Authorization: sso-key $API_KEY:$API_SECRET'
