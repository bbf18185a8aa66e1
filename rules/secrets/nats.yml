version: 1
rules:
  - id: nats.nkey-seed
    name: NATS NKey seed
    token: 'S[UAO]A[A-P][A-Z2-7]{54}'
    except: '^[A-Z]+$'
    confidence: medium
    revoke: Revoke the user or signing key with `nsc`, and issue new credentials.
    references:
      - https://github.com/nats-io/nkeys/blob/main/strkey.go
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - path: main.go
        text: 'natsSeed := "SUAB{{base32:53}}4"'
      - 'curl -H "Authorization: Bearer SOAK{{base32:53}}6" "$API_URL"'
    negative_examples:
      - 'nkey: UA{{base32:54}}'
