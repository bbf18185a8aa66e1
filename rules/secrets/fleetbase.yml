version: 1
rules:
  - id: fleetbase.api-key
    name: Fleetbase API key
    token: 'flb_(?:live|test)_[A-Za-z0-9]{20,}'
    confidence: high
    revoke: Revoke the key in Fleetbase and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/fleetbase
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/fleetbase.yml
    examples:
      - path: deploy.sh
        text: 'export FLEETBASE_API_KEY="flb_live_{{alnum:20}}"'
    negative_examples:
      - 'FLEETBASE_API_KEY=flb_live_{{alnum:5}}'
