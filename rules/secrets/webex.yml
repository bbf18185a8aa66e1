version: 1
rules:
  - id: webex.webhook-url
    name: Webex incoming webhook URL
    pattern: '(?:webexapis|api\.ciscospark)\.com/v1/webhooks/incoming/([A-Za-z0-9]{80,160})'
    profile: self-identifying
    confidence: high
    revoke: Remove the webhook in the Incoming Webhooks app for Webex.
    references:
      - https://github.com/caronc/apprise/blob/master/apprise/plugins/webexteams.py
    examples:
      - 'curl -d @m.json https://webexapis.com/v1/webhooks/incoming/{{alnum:110}}'
    negative_examples:
      - 'https://webexapis.com/v1/webhooks/incoming/WEBHOOK_TOKEN'

  - id: webex.access-token
    name: Webex access token
    keywords: [webex]
    value: '[A-Za-z0-9]{64}_[A-Za-z0-9]{4}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: medium
    revoke: Regenerate the bot's token at developer.webex.com/my-apps.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/webexbot
    examples:
      - path: values.yaml
        text: 'webex_access_token: {{alnum:64}}_PF84_{{uuid}}'
    negative_examples:
      - 'WEBEX_ACCESS_TOKEN=replace-with-your-own'
