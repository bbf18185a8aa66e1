version: 1
rules:
  - id: line.channel-access-token
    name: LINE channel access token
    keywords: [line_channel, line_access_token, line_token, line_bot]
    value: '[A-Za-z0-9+/]{171}='
    confidence: medium
    revoke: Reissue the token on the Messaging API tab of the channel in the LINE Developers Console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/line.yml
    examples:
      - path: settings.py
        text: 'LINE_CHANNEL_ACCESS_TOKEN = "{{base64:171}}="'
    negative_examples:
      - 'LINE_CHANNEL_ACCESS_TOKEN={{base64:12}}='
      - 'LINE_REQUEST_ID={{base64:171}}='
