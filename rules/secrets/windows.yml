version: 1
rules:
  - id: windows.unattend-password
    name: Password in a Windows answer file
    pattern: '<(?:Administrator)?Password>\s{0,64}<Value>([^<\s]{4,256})</Value>'
    profile: self-identifying
    shape: password
    confidence: medium
    revoke: Change the account's password on every machine installed from the file.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/unattend.yml
    examples:
      - path: unattend.xml
        text: "<AdministratorPassword>\n  <Value>{{word}}{{digits:4}}!</Value>\n</AdministratorPassword>"
    negative_examples:
      - path: unattend.xml
        text: '<Password><Value>${admin_password}</Value></Password>'
