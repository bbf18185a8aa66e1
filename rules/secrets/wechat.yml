version: 1
rules:
  - id: wechat.app-secret
    name: WeChat app secret
    keywords: [wechat, weixin, wx_app_secret, wx_secret]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Reset the AppSecret on the WeChat platform.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/wechat.yml
    examples:
      - 'export WECHAT_APP_SECRET="{{hex:32}}"'
    negative_examples:
      - 'WECHAT_APP_ID=wx{{hex:16}}'

  - id: wechat.work-webhook-url
    name: WeCom group bot webhook URL
    pattern: 'qyapi\.weixin\.qq\.com/cgi-bin/webhook/send\?key=([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})'
    profile: self-identifying
    confidence: high
    revoke: Remove the bot from the WeCom group.
    references:
      - https://github.com/caronc/apprise/blob/master/apprise/plugins/wecombot.py
    examples:
      - 'hook = "https://qyapi.weixin.qq.com/cgi-bin/webhook/send?key={{uuid}}"'
    negative_examples:
      - 'https://qyapi.weixin.qq.com/cgi-bin/webhook/send?key=BOTKEY'
