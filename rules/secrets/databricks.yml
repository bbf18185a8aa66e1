version: 1
rules:
  - id: databricks.personal-access-token
    name: Databricks personal access token
    token: 'dapi[0-9a-f]{32}(?:-[0-9])?'
    confidence: high
    revoke: Revoke the token under Settings > Developer > Access tokens in the Databricks workspace.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/databrickstoken
      - https://github.com/microsoft/security-utilities/tree/main/GeneratedRegexPatterns
    examples:
      - path: main.go
        text: 'databricksToken := "dapi{{hex:32}}"'
      - path: prod.tfvars
        text: 'databricks_token = "dapi{{hex:32}}-2"'
    negative_examples:
      - 'DATABRICKS_TOKEN=dapi{{hex:8}}'
