version: 1
rules:
  - id: friendli.personal-token
    name: FriendliAI personal token
    token: 'flp_[A-Za-z0-9]{46}'
    confidence: high
    revoke: Revoke the token in FriendliAI and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/friendli.yml
    examples:
      - path: settings.py
        text: 'FRIENDLI_PERSONAL_TOKEN = "flp_{{alnum:46}}"'
    negative_examples:
      - 'FRIENDLI_PERSONAL_TOKEN=flp_{{alnum:11}}'
