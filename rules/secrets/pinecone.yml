version: 1
rules:
  - id: pinecone.api-key
    name: Pinecone API key
    token: 'pcsk_[A-Za-z0-9]{5,6}_[A-Za-z0-9]{60,80}'
    confidence: high
    revoke: Delete the key in the Pinecone console and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pinecone
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: values.yaml
        text: 'pinecone_api_key: pcsk_{{alnum:6}}_{{alnum:63}}'
    negative_examples:
      - path: config.json
        text: '{"pineconeApiKey": "pcsk_{{alnum:6}}_{{alnum:6}}"}'

  - id: pinecone.legacy-api-key
    name: Pinecone legacy API key
    keywords: [pinecone]
    value: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Delete the key in the Pinecone console and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pinecone.yml
    examples:
      - 'PINECONE_API_KEY={{uuid}}'
    negative_examples:
      - 'REQUEST_TRACE={{uuid}}'
