version: 1
rules:
  - id: microsoft.teams-webhook-url
    name: Microsoft Teams incoming webhook URL
    pattern: '\.office(?:365)?\.com/webhook(?:b2)?/[A-Za-z0-9-]{36}@[A-Za-z0-9-]{36}/IncomingWebhook/([A-Za-z0-9]{32})/'
    profile: self-identifying
    confidence: high
    revoke: Remove the webhook from the Teams channel, or delete the workflow that owns it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/microsoftteamswebhook
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/microsoft_teams.yml
    examples:
      - 'TEAMS_HOOK=https://contoso.webhook.office.com/webhookb2/{{uuid}}@{{uuid}}/IncomingWebhook/{{hex:32}}/{{uuid}}'
      - 'url: https://outlook.office.com/webhook/{{uuid}}@{{uuid}}/IncomingWebhook/{{hex:32}}/{{uuid}}'
    negative_examples:
      - 'https://contoso.webhook.office.com/webhookb2/{{uuid}}@{{uuid}}/IncomingWebhook/{{[x]:32}}/{{uuid}}'

  - id: microsoft.power-automate-webhook-url
    name: Power Automate or Teams workflow URL
    pattern: '\.api\.powerplatform\.com(?::443)?/powerautomate/automations/direct/workflows/[a-f0-9]{32}/[^\s"''<>]*[?&;]sig=([A-Za-z0-9_-]{32,})'
    profile: self-identifying
    confidence: high
    revoke: Remove the webhook from the Teams channel, or delete the workflow that owns it.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/microsoftteamswebhook
    examples:
      - 'https://default{{hex:30}}.12.environment.api.powerplatform.com:443/powerautomate/automations/direct/workflows/{{hex:32}}/triggers/manual/paths/invoke?api-version=1&sp=%2Ftriggers%2Fmanual%2Frun&sv=1.0&sig={{base64url:43}}'
    negative_examples:
      - 'https://default.12.environment.api.powerplatform.com/powerautomate/automations/direct/workflows/{{hex:32}}/triggers/manual/paths/invoke?api-version=1'
