version: 1
rules:
  - id: honeycomb.ingest-key
    name: Honeycomb ingest key
    token: 'hc[a-z0-9]ik_[A-Za-z0-9]{58}'
    confidence: high
    revoke: Disable or delete the key under the environment's API keys in Honeycomb.
    references:
      - https://docs.honeycomb.io/api/authentication
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/honeycomb.yml
    examples:
      - path: config.yml
        text: 'honeycomb_ingest_key: "hcaik_{{loweralnum:58}}"'
    negative_examples:
      - 'key id: hcaik_{{loweralnum:26}}'

  - id: honeycomb.api-key
    name: Honeycomb configuration or classic key
    keywords: [honeycomb_api_key, honeycomb_key, honeycomb_write_key, honeycomb_token, honeycomb_team]
    value: '[A-Za-z0-9]{22}|[0-9a-f]{32}'
    confidence: medium
    revoke: Revoke the key in Honeycomb and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/honeycomb.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/honeycomb
    examples:
      - path: client.js
        text: 'const honeycombApiKey = "{{alnum:22}}";'
    negative_examples:
      - 'HONEYCOMB_API_KEY={{alnum:5}}'
      - 'HONEYCOMB_REQUEST_ID={{alnum:22}}'
