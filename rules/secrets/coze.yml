version: 1
rules:
  - id: coze.personal-access-token
    name: Coze personal access token
    keywords: [coze]
    value: 'pat_[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Revoke the token in Coze and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/coze.yml
    examples:
      - path: settings.py
        text: 'COZE_PERSONAL_ACCESS_TOKEN = "pat_{{alnum:64}}"'
    negative_examples:
      - 'COZE_PERSONAL_ACCESS_TOKEN=pat_{{alnum:12}}'
      - 'COZE_REQUEST_ID=pat_{{alnum:64}}'
