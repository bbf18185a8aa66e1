version: 1
rules:
  - id: foursquare.client-secret
    name: Foursquare client secret
    keywords: [foursquare_secret, foursquare_client_secret]
    value: '[A-Z0-9]{48}'
    confidence: medium
    revoke: Revoke the secret in Foursquare and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/foursquare.yml
    examples:
      - 'FOURSQUARE_CLIENT_SECRET={{upperalnum:48}}'
    negative_examples:
      - 'FOURSQUARE_CLIENT_SECRET={{upperalnum:12}}'
      - 'FOURSQUARE_REQUEST_ID={{upperalnum:48}}'
