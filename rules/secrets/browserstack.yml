version: 1
rules:
  - id: browserstack.access-key
    name: BrowserStack access key
    keywords: [browser_stack_access_key, browser_stack_key]
    value: '[A-Za-z0-9]{20}'
    confidence: medium
    revoke: Revoke the key in BrowserStack and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/browserstack.yml
    examples:
      - path: settings.py
        text: 'BROWSERSTACK_ACCESS_KEY = "{{alnum:20}}"'
    negative_examples:
      - 'BROWSERSTACK_ACCESS_KEY={{alnum:5}}'
      - 'BROWSERSTACK_REQUEST_ID={{alnum:20}}'
