version: 1
rules:
  - id: newsapi.api-key
    name: NewsAPI key
    keywords: [news_api]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the key in the NewsAPI account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/newsapi
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/newsapi.yml
    examples:
      - path: settings.py
        text: 'NEWSAPI_KEY = "{{hex:32}}"'
    negative_examples:
      - 'NEWSAPI_KEY=${NEWSAPI_KEY}'
      - 'NEWSAPI_ACCOUNT_ID={{hex:32}}'
