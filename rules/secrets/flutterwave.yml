version: 1
rules:
  - id: flutterwave.secret-key
    name: Flutterwave secret key
    token: 'FLWSECK(?:_TEST)?-[a-z0-9]{32}-X'
    confidence: high
    revoke: Generate new API keys in the Flutterwave dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/flutterwave
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/flutterwave.yml
    examples:
      - 'FLUTTERWAVE_SECRET_KEY=FLWSECK-{{hex:32}}-X'
      - path: settings.py
        text: 'FLUTTERWAVE_SECRET_KEY = "FLWSECK_TEST-{{hex:32}}-X"'
    negative_examples:
      - 'FLWPUBK-{{hex:32}}-X'
