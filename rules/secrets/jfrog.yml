version: 1
rules:
  - id: jfrog.api-key
    name: JFrog Artifactory API key
    token: 'AKCp[A-Za-z0-9]{68,70}'
    confidence: high
    revoke: Revoke the API key in your JFrog Platform user profile.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/artifactory
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/artifactory.yml
    examples:
      - 'JFROG_API_KEY=AKCp{{alnum:69}}'
    negative_examples:
      - 'JFROG_API_KEY=AKCp{{alnum:12}}'

  - id: jfrog.reference-token
    name: JFrog reference token
    token: 'cmVmdGtu[A-Za-z0-9]{56}'
    confidence: high
    revoke: Revoke the token under Access Tokens in the JFrog Platform administration, or in your user profile.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/artifactoryreferencetoken
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: config.yml
        text: 'jfrog_reference_token: "cmVmdGtuOjAx{{alnum:52}}"'
    negative_examples:
      - 'JFROG_REFERENCE_TOKEN=cmVmdGtuOjAx{{alnum:12}}'
