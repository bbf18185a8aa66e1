version: 1
rules:
  - id: inngest.signing-key
    name: Inngest signing key
    token: 'signkey-[a-z0-9_-]{3,32}-[0-9a-f]{64}'
    confidence: high
    revoke: Rotate the signing key of the environment in Inngest.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/inngest.yml
    examples:
      - path: client.js
        text: 'const inngestSigningKey = "signkey-prod-{{hex:64}}";'
    negative_examples:
      - 'INNGEST_SIGNING_KEY=signkey-prod-{{hex:12}}'

  - id: inngest.event-key
    name: Inngest event key
    keywords: [inngest]
    value: '[A-Za-z0-9_-]{86}'
    confidence: medium
    revoke: Revoke the key in Inngest and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/inngest.yml
    examples:
      - path: deploy.sh
        text: 'export INNGEST_EVENT_KEY="{{alnum:86}}"'
    negative_examples:
      - 'INNGEST_EVENT_KEY={{alnum:12}}'
      - 'INNGEST_REQUEST_ID={{alnum:86}}'
