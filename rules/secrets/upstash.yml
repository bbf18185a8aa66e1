version: 1
rules:
  - id: upstash.rest-token
    name: Upstash REST token
    keywords: [upstash_redis_rest_token, upstash_vector_rest_token]
    value: '[A-Za-z0-9+/_-]{32,140}={0,2}'
    confidence: medium
    revoke: Reset the database's credentials in the Upstash console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/upstash.yml
    examples:
      - path: values.yaml
        text: 'upstash_redis_rest_token: A{{alnum:58}}'
    negative_examples:
      - 'UPSTASH_REDIS_REST_TOKEN=replace-with-your-own'

  - id: upstash.api-key
    name: Upstash management API key
    keywords: [upstash]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke or regenerate the management API key in the Upstash account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/upstash.yml
    examples:
      - path: config.js
        text: 'const upstashApiKey = "{{uuid}}";'
    negative_examples:
      - 'UPSTASH_API_KEY=${UPSTASH_API_KEY}'
      - 'UPSTASH_ACCOUNT_ID={{uuid}}'
