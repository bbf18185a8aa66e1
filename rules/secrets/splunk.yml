version: 1
rules:
  - id: splunk.hec-token
    name: Splunk HTTP Event Collector token
    keywords: [splunk, hec_token]
    value: '[A-Fa-f0-9]{8}(?:-[A-Fa-f0-9]{4}){3}-[A-Fa-f0-9]{12}'
    confidence: medium
    revoke: Delete the token in Splunk under Settings > Data inputs > HTTP Event Collector.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/splunk.yml
    examples:
      - path: config.json
        text: '{"splunkHecToken": "{{uuid}}"}'
    negative_examples:
      - 'REQUEST_TRACE={{uuid}}'

  - id: splunk.observability-token
    name: Splunk Observability access token
    keywords: [splunk, signalfx, sfx_auth_token]
    value: '[A-Za-z0-9_-]{22}'
    confidence: medium
    revoke: Rotate the token in Splunk Observability Cloud's settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/splunkobservabilitytoken
    examples:
      - path: terraform.tfvars
        text: 'splunk_access_token = "{{alnum:22}}"'
    negative_examples:
      - 'SPLUNK_ACCESS_TOKEN=replace-with-your-own'

  - id: splunk.on-call-webhook-url
    name: Splunk On-Call REST endpoint URL
    pattern: 'alert\.victorops\.com/integrations/generic/20131114/alert/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})'
    profile: self-identifying
    confidence: high
    revoke: Revoke the key of the REST integration in Splunk On-Call.
    references:
      - https://github.com/caronc/apprise/blob/master/apprise/plugins/splunk.py
    examples:
      - 'url: https://alert.victorops.com/integrations/generic/20131114/alert/{{uuid}}/ops'
    negative_examples:
      - 'https://alert.victorops.com/integrations/generic/20131114/alert/$API_KEY/ops'
