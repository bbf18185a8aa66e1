version: 1
rules:
  - id: rancher.api-token
    name: Rancher API token
    token: 'token-[a-z0-9]{5}:[a-z0-9]{54}'
    confidence: high
    revoke: Delete the key in Rancher under Account & API Keys.
    examples:
      - 'RANCHER_API_TOKEN=token-{{loweralnum:5}}:{{loweralnum:54}}'
    negative_examples:
      - 'export RANCHER_API_TOKEN="token-{{loweralnum:5}}:{{loweralnum:6}}"'

  - id: rancher.cluster-join-token
    name: K3s or RKE2 join token
    token: 'K10[a-f0-9]{64}::(?:server|node):[A-Za-z0-9._~-]{16,}'
    confidence: high
    revoke: Run `k3s token rotate` or `rke2 token rotate`.
    examples:
      - 'curl -H "Authorization: Bearer K10{{hex:64}}::server:{{hex:32}}" "$API_URL"'
    negative_examples:
      - 'K3S_TOKEN=K10{{hex:64}}::server:$PASSWORD'
