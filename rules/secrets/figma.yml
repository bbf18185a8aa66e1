version: 1
rules:
  - id: figma.token
    name: Figma access token
    token: 'fig[dp]_[A-Za-z0-9_-]{38,54}'
    confidence: high
    revoke: Revoke the token under Settings > Security in Figma.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/figmapersonalaccesstoken
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/figma.yml
    examples:
      - path: config.yml
        text: 'figma_token: "figd_{{base64url:39}}{{alnum:1}}"'
      - path: config.json
        text: '{ "figmaToken": "figp_{{alnum:44}}" }'
    negative_examples:
      - 'FIGMA_TOKEN=figd_{{base64url:9}}{{alnum:1}}'

  - id: figma.legacy-token
    name: Figma personal access token without a prefix
    keywords: [figma]
    value: '[0-9a-f]{4,6}-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Revoke the token under Settings > Security in Figma.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/figma.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/figmapersonalaccesstoken
    examples:
      - path: prod.tfvars
        text: 'figma_legacy_token = "{{digits:5}}-{{uuid}}"'
    negative_examples:
      - 'FIGMA_LEGACY_TOKEN={{digits:5}}-{{hex:8}}'
      - 'FIGMA_REQUEST_ID={{digits:5}}-{{uuid}}'
