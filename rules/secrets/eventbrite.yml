version: 1
rules:
  - id: eventbrite.private-token
    name: Eventbrite private token
    keywords: [eventbrite]
    value: '[A-Z0-9]{20}'
    confidence: medium
    revoke: Revoke the token in Eventbrite and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/eventbrite.yml
    examples:
      - path: client.js
        text: 'const eventbritePrivateToken = "{{upperalnum:20}}";'
    negative_examples:
      - 'EVENTBRITE_PRIVATE_TOKEN={{upperalnum:5}}'
      - 'EVENTBRITE_REQUEST_ID={{upperalnum:20}}'
