version: 1
rules:
  - id: uptimerobot.api-key
    name: UptimeRobot API key
    keywords: [uptime_robot]
    value: 'ur?[0-9]{5,8}-[A-Za-z0-9]{22,24}'
    confidence: medium
    revoke: Delete the key in the UptimeRobot dashboard and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/uptimerobot
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/uptimerobot.yml
    examples:
      - path: main.go
        text: 'uptimerobotApiKey := "u{{digits:7}}-{{hex:24}}"'
    negative_examples:
      - 'UPTIMEROBOT_API_KEY=${UPTIMEROBOT_API_KEY}'
