version: 1
rules:
  - id: jenkins.api-token
    name: Jenkins API token
    keywords: [jenkins_passwd, jenkins_token, jenkins_api_token, jenkins_api_key, jenkins_password, jenkins_secret]
    value: '(?:11)?[0-9a-f]{32}'
    confidence: medium
    revoke: Revoke the token in the user's settings in Jenkins.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/jenkins.yml
    examples:
      - path: prod.tfvars
        text: 'jenkins_api_token = "11{{hex:32}}"'
    negative_examples:
      - 'JENKINS_API_TOKEN=11{{hex:8}}'
      - 'JENKINS_REQUEST_ID=11{{hex:32}}'
