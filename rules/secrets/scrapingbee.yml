version: 1
rules:
  - id: scrapingbee.api-key
    name: ScrapingBee API key
    keywords: [scraping_bee]
    value: '[A-Z0-9]{80}'
    confidence: medium
    revoke: Revoke or regenerate the API key in the ScrapingBee account that issued it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/scrapingbee
    examples:
      - path: settings.py
        text: 'SCRAPINGBEE_API_KEY = "{{upperalnum:80}}"'
    negative_examples:
      - 'SCRAPINGBEE_API_KEY=${SCRAPINGBEE_API_KEY}'
      - 'SCRAPINGBEE_ACCOUNT_ID={{upperalnum:80}}'
