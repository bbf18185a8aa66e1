version: 1
rules:
  - id: typeform.access-token
    name: Typeform personal access token
    token: 'tfp_[A-Za-z0-9_]{40,62}'
    min_entropy: 4.2
    confidence: high
    revoke: Delete the token in Typeform's account settings, under Personal tokens.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/typeform
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'TYPEFORM_ACCESS_TOKEN = "tfp_{{alnum:44}}_{{alnum:14}}"'
    negative_examples:
      - 'from tfp_distributions_multivariate_normal_linear_operator import x'
