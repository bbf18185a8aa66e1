version: 1
rules:
  - id: elastic.cloud-api-key
    name: Elastic Cloud API key
    token: 'essu_[A-Za-z0-9+/_-]{60,}={0,2}'
    confidence: high
    revoke: Revoke the key under the organization's API keys in Elastic Cloud.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/elasticcloudapikey
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'ELASTIC_CLOUD_API_KEY=essu_{{alnum:91}}='
    negative_examples:
      - 'ELASTIC_CLOUD_API_KEY=essu_{{alnum:12}}='

  - id: elastic.api-key
    name: Elasticsearch API key
    keywords: [elastic_api_key, elasticsearch_api_key, elastic_cloud_api_key]
    value: '[A-Za-z0-9+/]{58}=='
    confidence: medium
    revoke: Invalidate the key with DELETE /_security/api_key.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/elastic.yml
    examples:
      - path: main.go
        text: 'elasticApiKey := "{{base64({{alnum:20}}:{{alnum:22}})}}"'
    negative_examples:
      - 'ELASTIC_API_KEY={{base64({{alnum:20}}:{{alnum:5}})}}'
      - 'ELASTIC_REQUEST_ID={{base64({{alnum:20}}:{{alnum:22}})}}'
