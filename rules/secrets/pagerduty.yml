version: 1
rules:
  - id: pagerduty.api-key
    name: PagerDuty API key
    keywords: [pagerduty, pager_duty, pd_api_key, pd_api_token]
    value: '[A-Za-z0-9_+-]{20}'
    confidence: medium
    revoke: Remove the key in PagerDuty under Integrations > API Access Keys, or in the user's settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pagerdutyapikey
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pagerdutyapikey.yml
    examples:
      - 'PAGERDUTY_API_KEY=u+{{alnum:18}}'
    negative_examples:
      - 'PAGERDUTY_API_KEY=replace-with-your-own'

  - id: pagerduty.integration-key
    name: PagerDuty integration key
    keywords: [pagerduty, pager_duty, pd_routing_key, pd_integration_key]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Regenerate the key in the PagerDuty service's integration.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/pagerdutyapikey.yml
    examples:
      - 'export PAGERDUTY_INTEGRATION_KEY="{{hex:32}}"'
    negative_examples:
      - 'REQUEST_TRACE={{hex:32}}'
