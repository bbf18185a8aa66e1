version: 1
rules:
  - id: abuseipdb.api-key
    name: AbuseIPDB API key
    keywords: [abuseipdb]
    value: '[0-9A-Fa-f]{80}'
    confidence: medium
    revoke: Revoke the key in AbuseIPDB and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/abuseipdb.yml
    examples:
      - path: client.js
        text: 'const abuseipdbApiKey = "{{hex:80}}";'
    negative_examples:
      - 'ABUSEIPDB_API_KEY={{hex:12}}'
      - 'ABUSEIPDB_REQUEST_ID={{hex:80}}'
