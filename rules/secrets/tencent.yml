version: 1
rules:
  - id: tencent.secret-key
    name: Tencent Cloud secret key
    keywords: [tencent, qcloud]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Disable and delete the key in Tencent Cloud's Cloud Access Management.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/tencent.yml
    examples:
      - path: config.js
        text: 'const tencentcloudSecretKey = "{{alnum:32}}";'
    negative_examples:
      - 'TENCENTCLOUD_SECRET_ID=AKID{{alnum:32}}'
