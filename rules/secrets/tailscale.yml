version: 1
rules:
  - id: tailscale.auth-key
    name: Tailscale auth key
    token: 'tskey-auth-[A-Za-z0-9]{8,40}-[A-Za-z0-9]{16,64}'
    confidence: high
    revoke: Revoke it in the Tailscale admin console's settings.
    references:
      - https://tailscale.com/docs/reference/key-prefixes.md
      - https://github.com/secretlint/secretlint/blob/master/packages/@secretlint/secretlint-rule-tailscale/src/index.ts
    examples:
      - 'export TS_AUTHKEY="tskey-auth-k{{alnum:10}}CNTRL-{{alnum:33}}"'
      - 'tailscale up --auth-key=tskey-auth-k{{alnum:6}}CNTRL-{{alnum:32}}'
    negative_examples:
      - path: settings.py
        text: 'TS_AUTHKEY = "tskey-auth-k{{alnum:10}}CNTRL-{{alnum:6}}"'

  - id: tailscale.api-token
    name: Tailscale API access token
    token: 'tskey-api-[A-Za-z0-9]{8,40}-[A-Za-z0-9]{16,64}'
    confidence: high
    revoke: Revoke it in the Tailscale admin console's settings.
    references:
      - https://tailscale.com/docs/reference/key-prefixes.md
      - https://github.com/secretlint/secretlint/blob/master/packages/@secretlint/secretlint-rule-tailscale/src/index.ts
    examples:
      - path: terraform.tfvars
        text: 'tailscale_api_token = "tskey-api-k{{alnum:10}}CNTRL-{{alnum:33}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("tskey-api-k{{alnum:10}}CNTRL-{{alnum:6}}")'

  - id: tailscale.client-secret
    name: Tailscale OAuth, SCIM or webhook secret
    token: 'tskey-[a-z]{3,12}-[A-Za-z0-9]{8,40}-[A-Za-z0-9]{16,64}'
    except: '^tskey-(?:api|auth)-'
    confidence: high
    revoke: Revoke it in the Tailscale admin console's settings.
    references:
      - https://tailscale.com/docs/reference/key-prefixes.md
      - https://github.com/secretlint/secretlint/blob/master/packages/@secretlint/secretlint-rule-tailscale/src/index.ts
    examples:
      - path: config.js
        text: 'const tailscaleClientSecret = "tskey-client-k{{alnum:11}}CNTRL-{{alnum:33}}";'
      - path: main.go
        text: 'tailscaleClientSecret := "tskey-webhook-k{{alnum:6}}CNTRL-{{alnum:32}}"'
    negative_examples:
      - path: values.yaml
        text: 'tailscale_client_secret: tskey-client-k{{alnum:11}}CNTRL-{{alnum:6}}'
