version: 1
rules:
  - id: clojars.deploy-token
    name: Clojars deploy token
    token: 'CLOJARS_[A-Za-z0-9]{60}'
    confidence: high
    revoke: Disable the token at https://clojars.org/tokens.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/clojars.yml
    examples:
      - path: client.js
        text: 'const clojarsDeployToken = "CLOJARS_{{hex:60}}";'
    negative_examples:
      - 'CLOJARS_DEPLOY_TOKEN=CLOJARS_{{hex:12}}'
