version: 1
rules:
  - id: firebase.messaging-server-key
    name: Firebase Cloud Messaging server key
    token: 'AAAA[A-Za-z0-9_-]{7}:APA91b[A-Za-z0-9_-]{120,}'
    confidence: high
    revoke: Delete the server key under Cloud Messaging in the Firebase project's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/firebase.yml
    examples:
      - path: main.go
        text: 'firebaseMessagingServerKey := "AAAA{{alnum:7}}:APA91b{{base64url:133}}{{alnum:1}}"'
    negative_examples:
      - 'device = "{{alnum:22}}:APA91b{{alnum:134}}"'
