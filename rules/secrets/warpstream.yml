version: 1
rules:
  - id: warpstream.api-key
    name: WarpStream API key
    token: 'aks_[a-f0-9]{64}'
    confidence: high
    revoke: Delete the key in the WarpStream console and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/warpstream.yml
    examples:
      - path: settings.py
        text: 'WARPSTREAM_API_KEY = "aks_{{hex:64}}"'
    negative_examples:
      - path: config.js
        text: 'const warpstreamApiKey = "aks_{{hex:6}}";'
