version: 1
rules:
  - id: sourcegraph.access-token
    name: Sourcegraph access token
    token: 'sgp_(?:[A-Fa-f0-9]{16}_|local_)?[A-Fa-f0-9]{40}'
    confidence: high
    revoke: Delete the token in Sourcegraph under Settings > Access tokens.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sourcegraph
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/sourcegraph.yml
    examples:
      - 'export SOURCEGRAPH_ACCESS_TOKEN="sgp_{{hex:16}}_{{hex:40}}"'
      - path: values.yaml
        text: 'sourcegraph_access_token: sgp_local_{{hex:40}}'
      - path: terraform.tfvars
        text: 'sourcegraph_access_token = "sgp_{{hex:40}}"'
    negative_examples:
      - path: settings.py
        text: 'SOURCEGRAPH_ACCESS_TOKEN = "sgp_{{hex:16}}_{{hex:6}}"'

  - id: sourcegraph.cody-gateway-token
    name: Sourcegraph Cody Gateway token
    token: 'slk_[a-f0-9]{64}'
    confidence: high
    revoke: Ask Sourcegraph to replace the license key from which it derives.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/sourcegraphcody
    examples:
      - 'curl -H "Authorization: Bearer slk_{{hex:64}}" "$API_URL"'
    negative_examples:
      - 'SOURCEGRAPH_CODY_GATEWAY_TOKEN=slk_{{hex:6}}'
