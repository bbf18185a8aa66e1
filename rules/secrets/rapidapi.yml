version: 1
rules:
  - id: rapidapi.key
    name: RapidAPI key
    keywords: [rapid_api]
    value: '[A-Za-z0-9_-]{50}'
    confidence: medium
    revoke: Delete the key on the app's Authorizations page at RapidAPI.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/rapidapi
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'RAPIDAPI_KEY={{hex:10}}msh{{hex:15}}p1{{hex:5}}jsn{{hex:12}}'
      - path: client.js
        text: 'const headers = {"X-RapidAPI-Key": "{{loweralnum:50}}"};'
    negative_examples:
      - path: client.js
        text: 'const headers = {"X-RapidAPI-Host": "weather.p.rapidapi.com"};'
