version: 1
rules:
  - id: dryrun.api-key
    name: DryRun Security API key
    token: 'dryrunsec_[A-Za-z0-9]{32}'
    confidence: high
    revoke: Revoke the key in DryRun Security and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/dryrunsecurity.yml
    examples:
      - path: prod.tfvars
        text: 'dryrun_api_key = "dryrunsec_{{alnum:32}}"'
    negative_examples:
      - 'DRYRUN_API_KEY=dryrunsec_{{alnum:8}}'
