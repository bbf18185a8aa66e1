version: 1
rules:
  - id: zhipu.api-key
    name: Zhipu (Z.ai) API key
    keywords: [zhipu, zai_api_key, z_ai_api_key, glm_api_key, bigmodel]
    value: '[a-f0-9]{32}\.[A-Za-z0-9]{16}'
    confidence: medium
    revoke: Delete the key in the Z.ai or BigModel console and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/zhipu.yml
    examples:
      - 'export ZHIPU_API_KEY="{{hex:32}}.{{alnum:16}}"'
    negative_examples:
      - 'REQUEST_TRACE={{hex:32}}.{{alnum:16}}'
