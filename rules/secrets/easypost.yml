version: 1
rules:
  - id: easypost.api-key
    name: EasyPost API key
    token: 'EZ[AT]K[A-Za-z0-9]{54}'
    confidence: high
    revoke: Revoke the key in EasyPost and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/easypost.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: deploy.sh
        text: 'export EASYPOST_API_KEY="EZAK{{alnum:54}}"'
      - path: main.go
        text: 'easypostApiKey := "EZTK{{alnum:54}}"'
    negative_examples:
      - 'EASYPOST_API_KEY=EZAK{{alnum:12}}'
