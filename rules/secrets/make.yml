version: 1
rules:
  - id: make.webhook-url
    name: Make webhook URL
    pattern: 'hook\.[a-z]{2}[0-9]\.make\.com/([a-z0-9]{32})\b'
    profile: self-identifying
    confidence: medium
    revoke: Delete the webhook in the Make dashboard and create another.
    examples:
      - 'fetch("https://hook.eu1.make.com/{{loweralnum:32}}")'
    negative_examples:
      - 'https://hook.eu1.make.com/your-webhook-id'
