version: 1
rules:
  - id: nylas.api-key
    name: Nylas API key
    token: 'nyk_[A-Za-z0-9_]{67}'
    confidence: high
    revoke: Delete the key in the Nylas dashboard and create another.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/nylas.yml
    examples:
      - path: client.py
        text: 'client = Client("nyk_{{alnum:67}}")'
    negative_examples:
      - 'curl -H "Authorization: Bearer nyk_{{alnum:6}}" "$API_URL"'
