version: 1
rules:
  - id: socket.api-token
    name: Socket API token
    token: 'sktsec_[A-Za-z0-9_-]{30,}'
    confidence: high
    revoke: Revoke the token in the Socket organization's settings.
    examples:
      - path: main.go
        text: 'socketApiToken := "sktsec_{{base64url:44}}"'
    negative_examples:
      - path: terraform.tfvars
        text: 'socket_api_token = "sktsec_{{base64url:6}}"'
