version: 1
rules:
  - id: spotify.client-secret
    name: Spotify client secret
    keywords: [spotify_client_secret, spotify_secret, spotipy_client_secret]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the client secret in the Spotify account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/spotifykey
    examples:
      - path: values.yaml
        text: 'spotify_client_secret: {{hex:32}}'
    negative_examples:
      - 'SPOTIFY_CLIENT_SECRET=${SPOTIFY_CLIENT_SECRET}'
      - 'SPOTIFY_ACCOUNT_ID={{hex:32}}'
