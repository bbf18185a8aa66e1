version: 1
rules:
  - id: guardsquare.appsweep-key
    name: Guardsquare AppSweep API key
    token: 'gs_appsweep_[A-Za-z0-9_-]{24,}'
    confidence: high
    revoke: Revoke the key in Guardsquare AppSweep and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/guardsquare.yml
    examples:
      - path: settings.py
        text: 'GUARDSQUARE_APPSWEEP_KEY = "gs_appsweep_{{alnum:7}}_{{alnum:32}}"'
    negative_examples:
      - 'GUARDSQUARE_APPSWEEP_KEY=gs_appsweep_{{alnum:7}}_{{alnum:8}}'
