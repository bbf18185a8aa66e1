version: 1
rules:
  - id: netlify.access-token
    name: Netlify access token
    token: 'nf[pcoub]_[A-Za-z0-9]{36}'
    confidence: high
    revoke: Delete the token in Netlify under User settings > Applications.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/netlify
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - 'export NETLIFY_AUTH_TOKEN="nfp_{{alnum:36}}"'
    negative_examples:
      - path: settings.py
        text: 'NETLIFY_AUTH_TOKEN = "nfp_{{alnum:6}}"'

  - id: netlify.legacy-token
    name: Netlify legacy access token
    keywords: [netlify]
    value: '[A-Za-z0-9_-]{43,45}|[a-f0-9]{64}'
    confidence: medium
    revoke: Delete the token in Netlify under User settings > Applications.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/netlify
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.js
        text: 'const netlifyAuthToken = "{{alnum:43}}";'
    negative_examples:
      - 'NETLIFY_SITE_ID={{uuid}}'
