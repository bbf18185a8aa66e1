version: 1
rules:
  - id: filezilla.stored-password
    name: FileZilla stored password
    pattern: '<Pass encoding="base64">(?P<secret>[A-Za-z0-9+/]{6,}={0,2})</Pass>'
    confidence: high
    profile: self-identifying
    revoke: Change the password on the server that the entry names.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/filezilla.yml
    examples:
      - path: sitemanager.xml
        text: '<Pass encoding="base64">{{base64({{alnum:14}})}}</Pass>'
    negative_examples:
      - '<Pass encoding="base64"></Pass>'
