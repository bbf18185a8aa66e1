version: 1
rules:
  - id: openweather.api-key
    name: OpenWeather API key
    keywords: [open_weather, owm_api_key]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the OpenWeather account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/openweather
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.js
        text: 'const openweatherApiKey = "{{hex:32}}";'
    negative_examples:
      - 'OPENWEATHER_API_KEY=${OPENWEATHER_API_KEY}'
      - 'OPENWEATHER_ACCOUNT_ID={{hex:32}}'
