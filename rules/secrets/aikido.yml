version: 1
rules:
  - id: aikido.client-secret
    name: Aikido client secret
    token: 'AIK_SECRET_[A-Za-z0-9]{64}'
    confidence: high
    revoke: Revoke the secret in Aikido and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/aikido.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const aikidoClientSecret = "AIK_SECRET_{{alnum:64}}";'
    negative_examples:
      - 'AIKIDO_CLIENT_ID=AIK_CLIENT_{{alnum:24}}'

  - id: aikido.ci-token
    name: Aikido CI token
    token: 'AIK_CI_[A-Za-z0-9]{20,}'
    confidence: high
    revoke: Revoke the token in Aikido and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/aikido.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'aikido_ci_token = "AIK_CI_{{alnum:40}}"'
    negative_examples:
      - 'AIKIDO_CI_TOKEN=AIK_CI_{{alnum:10}}'
