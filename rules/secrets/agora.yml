version: 1
rules:
  - id: agora.app-certificate
    name: Agora app certificate
    keywords: [agora_app_certificate, agora_app_secret, agora_customer_secret]
    value: '[0-9A-Fa-f]{32}'
    confidence: medium
    revoke: Revoke the certificate in Agora and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/agora.yml
    examples:
      - path: client.js
        text: 'const agoraAppCertificate = "{{hex:32}}";'
    negative_examples:
      - 'AGORA_APP_CERTIFICATE={{hex:8}}'
      - 'AGORA_REQUEST_ID={{hex:32}}'
