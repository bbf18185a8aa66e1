version: 1
rules:
  - id: jwt.token
    name: JSON Web Token
    token: 'eyJ[A-Za-z0-9_-]{10,}={0,2}\.e[wy][A-Za-z0-9_-]{6,}={0,2}\.[A-Za-z0-9_-]{16,}'
    check: jwt
    generic: true
    revoke: Revoke the token with its issuer. If that cannot be done, rotate the key that signed it.
    examples:
      - 'Cookie: session={{jwt}}'
    negative_examples:
      - 'eyJ{{alnum:30}}.eyJ{{alnum:30}}.{{alnum:43}}'
