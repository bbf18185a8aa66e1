version: 1
rules:
  - id: buildkite.api-access-token
    name: Buildkite API access token
    token: 'bkua_[A-Za-z0-9]{40,}'
    confidence: high
    revoke: Revoke the token at https://buildkite.com/user/api-access-tokens.
    references:
      - https://buildkite.com/docs/platform/security/tokens
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: settings.py
        text: 'BUILDKITE_API_ACCESS_TOKEN = "bkua_{{hex:40}}"'
      - path: client.js
        text: 'const buildkiteApiAccessToken = "bkua_{{loweralnum:53}}";'
    negative_examples:
      - 'BUILDKITE_API_ACCESS_TOKEN=bkua_{{hex:10}}'

  - id: buildkite.agent-token
    name: Buildkite agent, session or job token
    token: 'bk(?:aa|aj|ar|ct)_[A-Za-z0-9_-]{40,}'
    confidence: high
    revoke: Revoke the agent token in Buildkite and stop the agents that registered with it.
    references:
      - https://buildkite.com/docs/platform/security/tokens
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{ "buildkiteAgentToken": "bkct_{{alnum:73}}" }'
      - path: deploy.sh
        text: 'export BUILDKITE_AGENT_TOKEN="bkar_{{alnum:73}}"'
      - path: main.go
        text: 'buildkiteAgentToken := "bkaa_{{alnum:75}}"'
      - path: prod.tfvars
        text: 'buildkite_agent_token = "bkaj_{{alnum:333}}"'
    negative_examples:
      - 'BUILDKITE_AGENT_TOKEN=bkct_{{alnum:12}}'

  - id: buildkite.service-token
    name: Buildkite registry or portal token
    token: 'bk(?:pt|pat|ps)_[A-Za-z0-9_-]{50,}'
    confidence: high
    revoke: Revoke the token in Buildkite and create a new one.
    references:
      - https://buildkite.com/docs/platform/security/tokens
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: main.go
        text: 'buildkiteServiceToken := "bkpt_{{alnum:199}}"'
      - path: prod.tfvars
        text: 'buildkite_service_token = "bkpat_{{alnum:54}}"'
      - 'BUILDKITE_SERVICE_TOKEN=bkps_{{alnum:64}}'
    negative_examples:
      - 'BUILDKITE_SERVICE_TOKEN=bkpt_{{alnum:12}}'
