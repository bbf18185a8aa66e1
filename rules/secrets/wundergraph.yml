version: 1
rules:
  - id: wundergraph.api-key
    name: WunderGraph Cosmo API key
    token: 'cosmo_[a-f0-9]{32}'
    confidence: high
    revoke: Delete the key in the Cosmo Studio and create another.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - 'COSMO_API_KEY=cosmo_{{hex:32}}'
    negative_examples:
      - 'export COSMO_API_KEY="cosmo_{{hex:6}}"'
