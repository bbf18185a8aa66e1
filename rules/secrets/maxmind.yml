version: 1
rules:
  - id: maxmind.license-key
    name: MaxMind license key
    token: '[A-Za-z0-9]{6}_[A-Za-z0-9]{29}_mmk'
    confidence: high
    revoke: Remove the license key in the MaxMind account portal.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/maxmindlicense
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.py
        text: 'client = Client("{{alnum:6}}_{{alnum:29}}_mmk")'
      - path: GeoIP.conf
        text: 'LicenseKey {{alnum:6}}_{{alnum:29}}_mmk'
    negative_examples:
      - 'curl -H "Authorization: Bearer {{alnum:6}}_{{alnum:6}}_mmk" "$API_URL"'

  - id: maxmind.legacy-license-key
    name: MaxMind legacy license key
    keywords: [maxmind, geoip_license]
    value: '[A-Za-z0-9]{16}'
    confidence: medium
    revoke: Remove the license key in the MaxMind account portal.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/maxmindlicense
    examples:
      - 'MAXMIND_LICENSE_KEY={{alnum:16}}'
    negative_examples:
      - 'MAXMIND_LICENSE_KEY=${MAXMIND_LICENSE_KEY}'
