version: 1
rules:
  - id: strava.secret
    name: Strava client secret or token
    keywords: [strava]
    value: '[a-f0-9]{40}'
    confidence: medium
    revoke: Revoke or regenerate the client secret or token in the Strava account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/strava
    examples:
      - path: settings.py
        text: 'STRAVA_SECRET = "{{hex:40}}"'
    negative_examples:
      - 'STRAVA_SECRET=${STRAVA_SECRET}'
      - 'STRAVA_ACCOUNT_ID={{hex:40}}'
