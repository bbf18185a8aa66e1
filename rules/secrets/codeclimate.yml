version: 1
rules:
  - id: codeclimate.repository-token
    name: Code Climate repository token
    keywords: [code_climate]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{64}'
    confidence: medium
    revoke: Revoke the token in Code Climate and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/codeclimate.yml
    examples:
      - 'CODECLIMATE_REPO_TOKEN={{hex:64}}'
    negative_examples:
      - 'CODECLIMATE_REPO_TOKEN={{hex:12}}'
      - 'codeclimate: {{hex:64}}'

  - id: codeclimate.test-reporter-id
    name: Code Climate test reporter ID
    pattern: 'CC_TEST_REPORTER_ID["'']? ?[:=] ?["'']?(?P<secret>[0-9a-f]{64})\b'
    confidence: medium
    profile: self-identifying
    revoke: Regenerate the test reporter ID in the repository's settings on Code Climate.
    references:
      - https://github.com/praetorian-inc/titus/blob/main/pkg/rule/rules/codeclimate.yml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/codeclimate.yml
    examples:
      - 'CC_TEST_REPORTER_ID: {{hex:64}}'
    negative_examples:
      - 'CC_TEST_REPORTER_ID: $REPORTER_ID'
