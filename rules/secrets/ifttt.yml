version: 1
rules:
  - id: ifttt.webhook-key
    name: IFTTT Webhooks key in a URL
    pattern: 'maker\.ifttt\.com/(?:use|trigger/[A-Za-z0-9_-]+/(?:json/)?with/key)/(?P<secret>[A-Za-z0-9_-]{21,})'
    confidence: high
    profile: self-identifying
    shape: random
    revoke: Regenerate the key in the settings of the Webhooks service on IFTTT.
    references:
      - https://github.com/caronc/apprise/blob/master/apprise/plugins/ifttt.py
    examples:
      - 'https://maker.ifttt.com/trigger/door/with/key/{{alnum:22}}'
      - 'https://maker.ifttt.com/use/{{alnum:22}}'
    negative_examples:
      - 'https://maker.ifttt.com/trigger/door/with/key/$IFTTT_KEY'
