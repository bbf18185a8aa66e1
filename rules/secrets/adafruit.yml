version: 1
rules:
  - id: adafruit.io-key
    name: Adafruit IO key
    token: 'aio_[A-Za-z0-9]{28}'
    confidence: high
    shape: random
    revoke: Regenerate the key in Adafruit IO.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/adafruitio
    examples:
      - path: settings.py
        text: 'ADAFRUIT_IO_KEY = "aio_{{alpha:4}}{{digits:2}}{{alnum:22}}"'
    negative_examples:
      - 'aio_{{alnum:10}}'
      - 'aio_submitPendingRequestsToQueue()'
