version: 1
rules:
  - id: deno.deploy-token
    name: Deno Deploy access token
    token: 'dd[pow]_[A-Za-z0-9]{36}'
    confidence: high
    shape: random
    revoke: Revoke the token in Deno Deploy and create a new one.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/denopat
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/deno
    examples:
      - path: deploy.sh
        text: 'export DENO_DEPLOY_TOKEN="ddp_{{alnum:36}}"'
      - path: main.go
        text: 'denoDeployToken := "ddo_{{alnum:36}}"'
    negative_examples:
      - 'DENO_DEPLOY_TOKEN=ddp_{{alnum:9}}'
