version: 1
rules:
  - id: duffel.access-token
    name: Duffel access token
    token: 'duffel_(?:live|test)_[A-Za-z0-9_-]{43}'
    confidence: high
    revoke: Revoke the token in Duffel and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/duffeltoken
    examples:
      - path: prod.tfvars
        text: 'duffel_access_token = "duffel_live_{{alnum:43}}"'
      - 'DUFFEL_ACCESS_TOKEN=duffel_test_{{alnum:43}}'
    negative_examples:
      - 'DUFFEL_ACCESS_TOKEN=duffel_live_{{alnum:10}}'
