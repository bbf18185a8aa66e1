version: 1
rules:
  - id: tableau.personal-access-token
    name: Tableau personal access token
    token: '[A-Za-z0-9+/]{22}==:[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the token in Tableau under My Account Settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/tableau
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'TABLEAU_PERSONAL_ACCESS_TOKEN = "{{alnum:22}}==:{{alnum:32}}"'
    negative_examples:
      - path: config.js
        text: 'const tableauPersonalAccessToken = "{{alnum:22}}==:{{alnum:6}}";'
