version: 1
rules:
  - id: datadog.api-key
    name: Datadog API key
    keywords: [datadog, dd_api_key]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the key under Organization Settings > API Keys in Datadog.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/datadogapikey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/datadog.yml
    examples:
      - path: prod.tfvars
        text: 'dd_api_key = "{{hex:32}}"'
    negative_examples:
      - 'DATADOG_CLIENT_TOKEN=pub{{hex:32}}'
      - 'DD_API_KEY={{hex:8}}'

  - id: datadog.application-key
    name: Datadog application key
    keywords: [datadog_app, datadog_key, dd_app_key, dd_application_key]
    value: '[A-Za-z0-9]{40}'
    confidence: medium
    revoke: Revoke the key under Organization Settings > Application Keys in Datadog.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/datadogtoken
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/datadog.yml
    examples:
      - path: main.go
        text: 'ddAppKey := "{{hex:40}}"'
    negative_examples:
      - 'DD_GIT_COMMIT_SHA={{hex:40}}'
