version: 1
rules:
  - id: gemfury.token
    name: Gemfury token in a URL
    pattern: 'https://(?P<secret>[A-Za-z0-9_-]{16,36}):?@(?:repo|push|pypi|npm|gem|nuget)\.fury\.io'
    confidence: high
    profile: self-identifying
    shape: random
    revoke: Revoke the token in Gemfury and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gemfury.yml
    examples:
      - 'https://{{alnum:6}}-{{alnum:24}}@push.fury.io/acme/'
      - '--extra-index-url https://{{alpha:4}}{{alnum:16}}:@pypi.fury.io/acme/'
    negative_examples:
      - 'https://$FURY_TOKEN@push.fury.io/acme/'
