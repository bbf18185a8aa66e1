version: 1
rules:
  - id: persona.api-key
    name: Persona API key
    token: 'persona_(?:production|sandbox)_[a-z0-9-]{30,80}'
    confidence: high
    revoke: Expire the key in the Persona dashboard.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/persona.yml
    examples:
      - path: settings.py
        text: 'PERSONA_API_KEY = "persona_production_{{uuid}}"'
    negative_examples:
      - 'persona_production_template_identifier = load()'
