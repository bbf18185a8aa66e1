version: 1
rules:
  - id: blynk.device-token
    name: Blynk device token in a URL
    pattern: 'blynk\.cloud/external/api/[A-Za-z/]*\?token=(?P<secret>[A-Za-z0-9_-]{32})(?:[^A-Za-z0-9_-]|$)'
    confidence: high
    profile: self-identifying
    revoke: Replace the device's auth token in the Blynk console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/blynk.yml
    examples:
      - 'https://fra1.blynk.cloud/external/api/update?token={{alnum:32}}&v1=20'
    negative_examples:
      - 'https://blynk.cloud/external/api/get?token=$DEVICE_TOKEN&v1'

  - id: blynk.client-secret
    name: Blynk OAuth client secret
    pattern: 'oa2-client-id_[A-Za-z0-9_-]{32}(?::|&client_secret=)(?P<secret>[A-Za-z0-9_-]{40})'
    confidence: high
    profile: self-identifying
    revoke: Delete the OAuth client in the Blynk console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/blynk.yml
    examples:
      - 'curl -u oa2-client-id_{{alnum:32}}:{{alnum:40}} https://blynk.cloud/oauth2/token'
    negative_examples:
      - 'client_id=oa2-client-id_{{alnum:32}}&client_secret=$SECRET'
