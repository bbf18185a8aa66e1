version: 1
rules:
  - id: serpapi.api-key
    name: SerpApi key
    keywords: [serp_api]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the key in the SerpApi account that issued it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/serpapi.yml
    examples:
      - path: settings.py
        text: 'SERPAPI_KEY = "{{hex:64}}"'
    negative_examples:
      - 'SERPAPI_KEY=${SERPAPI_KEY}'
      - 'SERPAPI_ACCOUNT_ID={{hex:64}}'
