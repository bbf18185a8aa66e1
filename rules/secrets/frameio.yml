version: 1
rules:
  - id: frameio.developer-token
    name: Frame.io developer token
    token: 'fio-u-[A-Za-z0-9_-]{64}'
    confidence: high
    revoke: Revoke the token in Frame.io and create a new one.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/frameio
    examples:
      - path: config.yml
        text: 'frameio_developer_token: "fio-u-{{base64url:63}}{{alnum:1}}"'
    negative_examples:
      - 'FRAMEIO_DEVELOPER_TOKEN=fio-u-{{base64url:12}}{{alnum:1}}'
