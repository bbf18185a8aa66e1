version: 1
rules:
  - id: mux.token-secret
    name: Mux token secret
    keywords: [mux_token_secret, mux_secret]
    value: '[A-Za-z0-9+/]{75}'
    confidence: medium
    revoke: Revoke the access token in the Mux dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/mux
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mux.yml
    examples:
      - 'MUX_TOKEN_SECRET={{alnum:75}}'
    negative_examples:
      - 'MUX_TOKEN_SECRET=replace-with-your-own'
