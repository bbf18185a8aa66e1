version: 1
rules:
  - id: twilio.auth-token
    name: Twilio auth token
    keywords: [twilio]
    value: '[a-f0-9]{32}'
    confidence: medium
    revoke: Create a secondary auth token in the Twilio Console and promote it to primary.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/twilio
    examples:
      - 'export TWILIO_AUTH_TOKEN="{{hex:32}}"'
    negative_examples:
      - 'TWILIO_ACCOUNT_SID=AC{{hex:32}}'

  - id: twilio.api-key-secret
    name: Twilio API key secret
    keywords: [twilio]
    value: '[A-Za-z0-9]{32}'
    except: '^[a-f0-9]+$'
    confidence: medium
    revoke: Delete the API key in the Twilio Console.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/twilioapikey
    examples:
      - path: terraform.tfvars
        text: 'twilio_api_secret = "{{alnum:32}}"'
    negative_examples:
      - 'TWILIO_SERVICE=VA{{hex:32}}'
