version: 1
rules:
  - id: cfx.server-key
    name: Cfx.re server licence key
    token: 'cfxk_[A-Za-z0-9_-]{20,}'
    confidence: high
    revoke: Revoke the key in Cfx.re and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cfxre.yml
    examples:
      - path: prod.tfvars
        text: 'cfx_server_key = "cfxk_{{alnum:20}}_{{alnum:6}}"'
      - 'sv_licenseKey cfxk_{{alnum:21}}_{{alnum:5}}'
    negative_examples:
      - 'CFX_SERVER_KEY=cfxk_{{alnum:5}}_{{alnum:6}}'
