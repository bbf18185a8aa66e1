version: 1
rules:
  - id: grouppolicy.stored-password
    name: Windows Group Policy Preferences password
    pattern: 'cpassword="(?P<secret>[A-Za-z0-9+/]{22,}={0,2})"'
    confidence: high
    profile: self-identifying
    revoke: Change the password and remove it from the policy; the key that encrypts it is public.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gpp.yml
    examples:
      - path: Groups.xml
        text: '<Properties action="U" cpassword="{{base64:43}}" userName="Administrator"/>'
    negative_examples:
      - '<Properties action="U" cpassword="" userName="Administrator"/>'
