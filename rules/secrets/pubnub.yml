version: 1
rules:
  - id: pubnub.secret-key
    name: PubNub secret key
    token: 'sec-c-[A-Za-z0-9]{48}'
    confidence: high
    revoke: Rotate the keyset's secret key in the PubNub Admin Portal.
    examples:
      - path: config.js
        text: 'const pubnubSecretKey = "sec-c-{{alnum:48}}";'
    negative_examples:
      - 'subscribeKey: "sub-c-{{uuid}}"'
