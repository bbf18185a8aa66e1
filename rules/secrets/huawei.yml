version: 1
rules:
  - id: huawei.client-secret
    name: Huawei app secret
    keywords: [huawei_client_secret, huawei_app_secret]
    value: '[0-9A-Fa-f]{64}'
    confidence: medium
    revoke: Revoke the secret in Huawei and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/huawei.yml
    examples:
      - path: config.json
        text: '{ "huaweiClientSecret": "{{hex:64}}" }'
    negative_examples:
      - 'HUAWEI_CLIENT_SECRET={{hex:12}}'
      - 'HUAWEI_REQUEST_ID={{hex:64}}'
