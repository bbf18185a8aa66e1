version: 1
rules:
  - id: statsig.server-secret
    name: Statsig server secret key
    token: 'secret-[A-Za-z0-9]{40,48}'
    except: '^secret-[a-f0-9]+$'
    confidence: medium
    revoke: Deactivate the key in the Statsig project's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/statsig.yml
    examples:
      - path: main.go
        text: 'statsigServerSecret := "secret-{{alnum:42}}X"'
    negative_examples:
      - 'statsig.initialize("client-{{alnum:43}}")'
      - 'name: secret-{{hex:40}}'
