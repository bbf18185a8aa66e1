version: 1
rules:
  - id: disqus.api-secret
    name: Disqus API secret
    keywords: [disqus_secret, disqus_api_secret]
    value: '[A-Za-z0-9]{64}'
    confidence: medium
    revoke: Revoke the secret in Disqus and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/disqus.yml
    examples:
      - 'DISQUS_API_SECRET={{alnum:64}}'
    negative_examples:
      - 'DISQUS_PUBLIC_KEY={{alnum:64}}'
