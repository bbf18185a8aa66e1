version: 1
rules:
  - id: crowdin.personal-token
    name: Crowdin personal access token
    keywords: [crowdin]
    value: '[A-Za-z0-9]{80}'
    confidence: medium
    revoke: Revoke the token in Crowdin and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.10.0/data/rules/crowdin.yml
    examples:
      - path: prod.tfvars
        text: 'crowdin_personal_token = "{{alnum:80}}"'
    negative_examples:
      - 'CROWDIN_PERSONAL_TOKEN={{alnum:12}}'
      - 'CROWDIN_REQUEST_ID={{alnum:80}}'
