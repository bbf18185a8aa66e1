version: 1
rules:
  - id: mapbox.secret-token
    name: Mapbox secret or temporary token
    token: '[st]k\.eyJ1[A-Za-z0-9_-]{30,}\.[A-Za-z0-9_-]{20,30}'
    confidence: high
    revoke: Delete the token at console.mapbox.com, under Tokens.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/mapbox.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/mapbox
    examples:
      - path: config.js
        text: 'const mapboxSecretToken = "sk.eyJ1Ijoi{{alnum:62}}.{{base64url:22}}";'
      - path: main.go
        text: 'mapboxSecretToken := "tk.eyJ1Ijoi{{alnum:140}}.{{base64url:22}}"'
    negative_examples:
      - 'mapboxgl.accessToken = "pk.eyJ1Ijoi{{alnum:54}}.{{base64url:22}}";'
