version: 1
rules:
  - id: pulumi.access-token
    name: Pulumi access token
    token: 'pul-[a-z0-9]{40}'
    confidence: high
    revoke: Delete the token in Pulumi Cloud under Access tokens.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pulumi
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'PULUMI_ACCESS_TOKEN = "pul-{{hex:40}}"'
    negative_examples:
      - path: config.js
        text: 'const pulumiAccessToken = "pul-{{hex:6}}";'
