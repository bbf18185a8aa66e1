version: 1
rules:
  - id: langsmith.api-key
    name: LangSmith personal access token or service key
    token: 'lsv2_(?:pt|sk)_[0-9A-Fa-f]{32}_[0-9A-Fa-f]{10}'
    confidence: high
    revoke: Delete the key under Settings > API Keys in LangSmith.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/langsmith
    examples:
      - path: config.json
        text: '{ "langsmithApiKey": "lsv2_pt_{{hex:32}}_{{hex:10}}" }'
      - path: deploy.sh
        text: 'export LANGSMITH_API_KEY="lsv2_sk_{{hex:32}}_{{hex:10}}"'
    negative_examples:
      - 'LANGSMITH_API_KEY=lsv2_pt_{{hex:8}}_{{hex:10}}'
