version: 1
rules:
  - id: virustotal.api-key
    name: VirusTotal API key
    keywords: [virus_total, vt_api_key]
    value: '[a-f0-9]{64}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the VirusTotal account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/virustotal
    examples:
      - path: values.yaml
        text: 'virustotal_api_key: {{hex:64}}'
    negative_examples:
      - 'VIRUSTOTAL_API_KEY=${VIRUSTOTAL_API_KEY}'
      - 'VIRUSTOTAL_ACCOUNT_ID={{hex:64}}'
