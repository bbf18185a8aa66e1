version: 1
rules:
  - id: alibaba.sts-token
    name: Alibaba Cloud STS security token
    keywords: [security_token, sts_token]
    value: 'CAIS[A-Za-z0-9+/]{100,}={0,2}'
    confidence: medium
    revoke: Remove the permissions of the RAM role that issued the token; it otherwise works until it expires.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const ossSecurityToken = "CAIS{{base64:400}}==";'
    negative_examples:
      - 'protobuf: CAIS{{base64:400}}=='

  - id: alibaba.paired-access-key-secret
    name: Alibaba Cloud AccessKey secret next to its ID
    pattern: 'LTAI[A-Za-z0-9]{12,21}["'',;\s][^\n]{0,40}?\n?[^\n]{0,60}?["''=:,\s](?P<secret>[A-Za-z0-9]{30})(?:["'',;\s]|$)'
    confidence: high
    profile: self-identifying
    shape: random
    revoke: Disable and delete the AccessKey pair in the Alibaba Cloud RAM console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/alibaba.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/alibaba
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: Sms.java
        text: 'new DefaultProfile("cn-hangzhou", "LTAI{{alnum:20}}", "{{alnum:30}}");'
      - |
        accessKeyId: LTAI{{alnum:20}}
        accessKeySecret: {{alnum:30}}
    negative_examples:
      - |
        accessKeyId: LTAI{{alnum:20}}
        accessKeySecret: ${OSS_SECRET}

  - id: alibaba.access-key-secret
    name: Alibaba Cloud AccessKey secret
    keywords: [alibaba, aliyun, alicloud]
    value: '[A-Za-z0-9]{30}'
    confidence: medium
    revoke: Disable and delete the AccessKey pair in the Alibaba Cloud RAM console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/alibaba.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const alibabaAccessKeySecret = "{{alnum:30}}";'
    negative_examples:
      - 'ALIBABA_ACCESS_KEY_SECRET={{alnum:7}}'
      - 'ALIBABA_REQUEST_ID={{alnum:30}}'
