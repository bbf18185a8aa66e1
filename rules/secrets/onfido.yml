version: 1
rules:
  - id: onfido.api-token
    name: Onfido API token
    token: 'api_(?:live|sandbox)(?:_us|_ca)?\.[A-Za-z0-9_.-]{30,80}'
    min_entropy: 4.2
    confidence: high
    revoke: Revoke the token in the Onfido dashboard.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/onfido.yml
    examples:
      - path: settings.py
        text: 'ONFIDO_API_TOKEN = "api_live.{{alnum:11}}.{{base64url:32}}"'
      - path: config.json
        text: '{"onfidoApiToken": "api_sandbox_us.{{alnum:32}}"}'
    negative_examples:
      - 'api_live.create_applicant_and_check_status()'
