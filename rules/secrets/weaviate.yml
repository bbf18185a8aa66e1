version: 1
rules:
  - id: weaviate.api-key
    name: Weaviate API key
    token: '[A-Za-z0-9]{80}PV92MjAw'
    confidence: high
    revoke: Rotate the key in the Weaviate Cloud console.
    examples:
      - path: config.json
        text: '{"weaviateApiKey": "{{alnum:80}}PV92MjAw"}'
    negative_examples:
      - path: main.go
        text: 'weaviateApiKey := "{{alnum:6}}PV92MjAw"'
