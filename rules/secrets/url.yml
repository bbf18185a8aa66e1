version: 1
rules:
  - id: url.password
    name: Password in a URL
    pattern: '://[^\s:/?#@"''`<>\\]{0,128}:([^\s/"''`<>\\]{4,256})@[A-Za-z0-9\[$\{%_][^\s/@"''`]{0,128}'
    profile: self-identifying
    shape: password
    check: real-host
    generic: true
    revoke: Change the account's password, and keep it out of the URL.
    examples:
      - 'DATABASE_URL=postgres://app:{{word}}{{digits:4}}@db.internal:5432/app'
      - 'redis://:{{alnum:20}}@10.0.0.7:6379'
      - 'git clone https://bot:{{alnum:12}}%40{{alnum:4}}@git.corp.net/app.git'
    negative_examples:
      - 'postgres://user:password@localhost/db'
      - 'amqp://app:${RABBIT_PASSWORD}@queue'
      - 'https://joe:{{word}}@example.com/'
      - 'http://localhost:8080/users/joe@corp.net'

  - id: url.token-parameter
    name: Secret in a URL or form parameter
    pattern: '(?i)(?:[?&]|&amp;)(?:token|[a-z_]{0,16}(?:(?:access|api|auth|bot|private|refresh|repo|security)[_-]?token|secret|api[_-]?key|access_?key))=([A-Za-z0-9%+/_.~|=-]{12,})|["''][a-z_]{0,16}(?:token|secret)=([A-Za-z0-9%+/_.~|-]{12,})[&"'']'
    profile: self-identifying
    shape: random
    except: '^pk[._]'
    check: real-host
    generic: true
    revoke: Revoke the secret with the service that issued it, and make a new one.
    examples:
      - 'https://api.corp.net/v1/items?limit=5&access_token={{alnum:32}}'
      - 'body = "oauth_token_secret={{loweralnum:16}}&confirmed=true"'
    negative_examples:
      - 'https://api.corp.net/v1/items?access_token=YOUR_ACCESS_TOKEN'
      - 'https://codecov.io/gh/o/r/branch/main/graph/badge.svg?token={{alnum:10}}'

  - id: url.password-parameter
    name: Password in a URL parameter
    pattern: '(?i)(?:[?&]|&amp;)(?:password|passwd|pwd)=([^\s&"''`<>;\\)]{4,128})'
    profile: self-identifying
    shape: password
    check: real-host
    generic: true
    revoke: Change the account's password, and keep it out of the URL.
    examples:
      - 'jdbc:mysql://db.internal/app?user=app&password={{word}}{{digits:4}}'
    negative_examples:
      - 'jdbc:mysql://db.internal/app?user=app&password=%s'
