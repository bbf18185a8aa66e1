version: 1
rules:
  - id: mollie.api-key
    name: Mollie API key
    keywords: [mollie]
    value: '(?:live|test)_[A-Za-z0-9]{30,40}'
    confidence: medium
    revoke: Reset the key in the Mollie dashboard.
    references:
      - https://github.com/mollie/mollie-api-php/blob/2774037a841bd55a1bd875215f3de8a6463c2d6f/src/Http/Auth/TokenValidator.php
    examples:
      - 'export MOLLIE_API_KEY="live_{{alnum:30}}"'
    negative_examples:
      - 'MOLLIE_API_KEY=${MOLLIE_API_KEY}'
