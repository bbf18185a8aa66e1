version: 1
rules:
  - id: amazon.oauth-token
    name: Login with Amazon access or refresh token
    token: 'Atz[ar]\|[A-Za-z0-9_-]{200,}'
    confidence: high
    revoke: Remove the app from the allowed apps of the Amazon account.
    references:
      - https://developer.amazon.com/docs/login-with-amazon/access-token.html
      - https://developer.amazon.com/docs/login-with-amazon/refresh-token.html
    examples:
      - path: prod.tfvars
        text: 'amazon_oauth_token = "Atzr|{{base64url:360}}{{alnum:1}}"'
      - 'AMAZON_OAUTH_TOKEN=Atza|{{base64url:360}}{{alnum:1}}'
    negative_examples:
      - 'AMAZON_OAUTH_TOKEN=Atzr|{{base64url:12}}{{alnum:1}}'
