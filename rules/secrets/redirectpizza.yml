version: 1
rules:
  - id: redirectpizza.api-token
    name: redirect.pizza API token
    token: 'rpa_[A-Za-z0-9]{30}'
    shape: random
    confidence: medium
    revoke: Delete the token in the redirect.pizza dashboard and create another.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/redirectpizza.yml
    examples:
      - path: main.go
        text: 'redirectpizzaApiToken := "rpa_{{alnum:30}}"'
    negative_examples:
      - path: terraform.tfvars
        text: 'redirectpizza_api_token = "rpa_{{alnum:6}}"'
