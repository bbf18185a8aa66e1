version: 1
rules:
  - id: nytimes.api-key
    name: New York Times API key
    keywords: [nytimes, nyt_api_key, new_york_times]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the New York Times account that issued it.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/nytimes.yml
    examples:
      - path: values.yaml
        text: 'nytimes_api_key: {{alnum:32}}'
    negative_examples:
      - 'NYTIMES_API_KEY=${NYTIMES_API_KEY}'
      - 'NYTIMES_ACCOUNT_ID={{alnum:32}}'
