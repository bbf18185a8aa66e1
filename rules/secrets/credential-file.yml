version: 1
rules:
  - id: netrc.password
    name: Password in a .netrc file
    pattern: '(?:(?:machine\s{1,16}\S{1,255}|default)\s{1,16}login\s{1,16}\S{1,128}|machine \S{1,128}\.\S{1,128})\s{1,16}password[ \t]{1,16}([^\s"''\\]{4,256})'
    profile: self-identifying
    shape: password
    generic: true
    revoke: Change the account's password, or revoke the token that stands in for it.
    examples:
      - "machine git.corp.net\n  login bot\n  password {{alnum:20}}"
    negative_examples:
      - 'machine git.corp.net login bot password $GIT_TOKEN'
      - 'the default password should be changed'

  - id: pgpass.password
    name: Password in a .pgpass file
    pattern: '(?m)^[^\s:#]{1,255}:(?:[56]\d{3,4}|\*):[^\s:]{1,63}:[^\s:]{1,63}:(\S{4,256})\r?$'
    path: '(?i)pgpass'
    profile: self-identifying
    shape: password
    generic: true
    revoke: Change the database user's password.
    examples:
      - path: .pgpass
        text: 'db.internal:5432:shop:app:{{word}}{{digits:4}}'
    negative_examples:
      - path: .pgpass
        text: 'db.internal:5432:shop:app:password'

  - id: npmrc.auth
    name: Registry credential in an .npmrc file
    pattern: '(?m)(?:^|/:)_(?:authToken|auth|password) ?= ?"?([A-Za-z0-9+/_.=-]{12,})'
    profile: self-identifying
    shape: random
    generic: true
    revoke: Revoke the token, or change the password, in the registry.
    examples:
      - '//registry.corp.net/:_authToken={{uuid}}'
    negative_examples:
      - '//registry.corp.net/:_authToken=${NPM_TOKEN}'

  - id: docker-config.auth
    name: Registry login in a Docker config
    pattern: '"auth\\?" ?: ?\\?"([A-Za-z0-9+/]{10,}={0,2})\\?"'
    profile: self-identifying
    shape: any
    check: base64-pair
    generic: true
    revoke: Change the registry account's password, or revoke its token.
    examples:
      - '{"auths": {"registry.corp.net": {"auth": "{{base64(bot:{{alnum:16}})}}"}}}'
    negative_examples:
      - '{"auths": {"registry.corp.net": {"auth": "{{base64(username:password)}}"}}}'

  - id: kubeconfig.client-key
    name: Client key in a kubeconfig
    keywords: [client_key_data]
    value: '[A-Za-z0-9+/]{60,}={0,2}'
    generic: true
    revoke: Take the user's role bindings away or rotate the cluster's authority, since Kubernetes cannot revoke a certificate.
    examples:
      - path: config.yaml
        text: "user:\n  client-key-data: {{base64:200}}"
    negative_examples:
      - path: config.yaml
        text: "user:\n  client-key-data: REDACTED"
