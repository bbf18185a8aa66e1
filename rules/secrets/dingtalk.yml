version: 1
rules:
  - id: dingtalk.robot-webhook
    name: DingTalk robot webhook URL
    pattern: 'oapi\.dingtalk\.com/robot/send\?access_token=(?P<secret>[a-z0-9]{32,})'
    confidence: high
    profile: self-identifying
    revoke: Remove the robot from the DingTalk group and add a new one.
    references:
      - https://github.com/caronc/apprise/blob/master/apprise/plugins/dingtalk.py
    examples:
      - 'https://oapi.dingtalk.com/robot/send?access_token={{hex:64}}'
    negative_examples:
      - 'https://oapi.dingtalk.com/robot/send?access_token=%s'
