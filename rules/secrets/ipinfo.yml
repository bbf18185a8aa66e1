version: 1
rules:
  - id: ipinfo.access-token
    name: IPinfo access token
    keywords: [ipinfo]
    value: '[0-9A-Fa-f]{14}'
    confidence: medium
    revoke: Revoke the token in IPinfo and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.10.0/data/rules/ipinfo.yml
    examples:
      - path: prod.tfvars
        text: 'ipinfo_access_token = "{{hex:14}}"'
    negative_examples:
      - 'IPINFO_ACCESS_TOKEN={{hex:3}}'
      - 'IPINFO_REQUEST_ID={{hex:14}}'
