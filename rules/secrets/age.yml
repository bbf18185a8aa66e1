version: 1
rules:
  - id: age.secret-key
    name: age secret key
    token: 'AGE-SECRET-KEY-(?:PQ-)?1[02-9AC-HJ-NP-Z]{58}'
    confidence: high
    revoke: Make a new identity with age-keygen, and rotate every secret that was encrypted to this one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/age.yml
    examples:
      - path: config.yml
        text: 'age_secret_key: "AGE-SECRET-KEY-1{{[02-9AC-HJ-NP-Z]:58}}"'
      - path: config.json
        text: '{ "ageSecretKey": "AGE-SECRET-KEY-PQ-1{{[02-9AC-HJ-NP-Z]:58}}" }'
    negative_examples:
      - '# public key: age1{{loweralnum:58}}'
