version: 1
rules:
  - id: sanity.api-token
    name: Sanity API token
    keywords: [sanity]
    value: 'sk[A-Za-z0-9]{52,180}'
    confidence: medium
    revoke: Delete the token in the project's API settings at sanity.io/manage.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sanity
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/sanity.yml
    examples:
      - path: config.js
        text: 'const sanityApiToken = "sk{{alnum:79}}";'
    negative_examples:
      - 'sanity_check = "skipped"'
