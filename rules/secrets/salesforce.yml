version: 1
rules:
  - id: salesforce.access-token
    name: Salesforce access token
    token: '00D[A-Za-z0-9]{12}(?:[A-Za-z0-9]{3})?![A-Za-z0-9._-]{40,}'
    confidence: high
    revoke: Revoke the token at the org's /services/oauth2/revoke endpoint, or under Connected Apps OAuth Usage in Setup.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/salesforceoauth2access
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/salesforce
    examples:
      - path: settings.py
        text: 'SALESFORCE_ACCESS_TOKEN = "00D{{alnum:12}}!AQ{{[A-Za-z0-9._]:93}}x"'
    negative_examples:
      - 'orgId: "00D{{alnum:15}}"'

  - id: salesforce.refresh-token
    name: Salesforce refresh token
    token: '5Aep[0-9]{3}[A-Za-z0-9._]{60,}={0,2}'
    confidence: high
    revoke: Revoke the token at the org's /services/oauth2/revoke endpoint, or under Connected Apps OAuth Usage in Setup.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/salesforcerefreshtoken
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/salesforce.yml
    examples:
      - 'curl -H "Authorization: Bearer 5Aep861{{[A-Za-z0-9._]:79}}x" "$API_URL"'
    negative_examples:
      - 'SALESFORCE_REFRESH_TOKEN=5Aep861{{[A-Za-z0-9._]:6}}x'

  - id: salesforce.consumer-secret
    name: Salesforce consumer secret
    keywords: [salesforce, sfdc]
    value: '[A-F0-9]{64}|[0-9]{19}'
    confidence: medium
    revoke: Generate new consumer details for the connected app in Setup.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/salesforceoauth2
    examples:
      - path: terraform.tfvars
        text: 'salesforce_consumer_secret = "{{HEX:64}}"'
    negative_examples:
      - 'SALESFORCE_CONSUMER_KEY=3MVG9{{alnum:80}}'
