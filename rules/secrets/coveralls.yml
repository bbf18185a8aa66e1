version: 1
rules:
  - id: coveralls.repo-token
    name: Coveralls repository token
    keywords: [coveralls_repo_token, coveralls_token, coveralls_api]
    value: '[A-Za-z0-9]{33,37}'
    confidence: medium
    revoke: Revoke the token in Coveralls and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/coveralls.yml
    examples:
      - path: main.go
        text: 'coverallsRepoToken := "{{alnum:33}}"'
    negative_examples:
      - 'COVERALLS_REPO_TOKEN={{alnum:8}}'
      - 'COVERALLS_REQUEST_ID={{alnum:33}}'
