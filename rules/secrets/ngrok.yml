version: 1
rules:
  - id: ngrok.auth-token
    name: ngrok authtoken or API key
    pattern: '(?i:ngrok|authtoken)[A-Za-z_ -]{0,24}["'']?[ =:(]{1,3}["'']?([0-9][A-Za-z0-9]{24,27}_[0-9][A-Za-z0-9]{19,21})\b'
    profile: self-identifying
    confidence: high
    revoke: Reset the authtoken, or delete the API key, at dashboard.ngrok.com.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/ngrok
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ngrok.yml
    examples:
      - 'ngrok config add-authtoken 2{{alnum:26}}_6{{alnum:20}}'
      - path: ngrok.yml
        text: 'authtoken: 2{{alnum:26}}_3{{alnum:20}}'
      - 'NGROK_API_KEY="2{{alnum:26}}_7{{alnum:20}}"'
    negative_examples:
      - 'ngrok config add-authtoken $NGROK_AUTHTOKEN'
