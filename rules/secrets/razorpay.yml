version: 1
rules:
  - id: razorpay.key-secret
    name: Razorpay key secret
    keywords: [razorpay, rzp_secret, rzp_key_secret]
    value: '[A-Za-z0-9]{24}'
    confidence: medium
    revoke: Regenerate the key in the Razorpay dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/razorpay
    examples:
      - path: values.yaml
        text: 'razorpay_key_secret: {{alnum:24}}'
    negative_examples:
      - 'RAZORPAY_KEY=rzp_live_{{alnum:14}}'

  - id: razorpay.credential-pair
    name: Razorpay key secret beside its id
    pattern: 'rzp_(?:live|test)_[A-Za-z0-9]{14}["'']?(?::|,\s{0,16})(?:key_secret: ?)?["'']?([A-Za-z0-9]{24})\b'
    profile: self-identifying
    confidence: high
    revoke: Regenerate the key in the Razorpay dashboard.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/razorpay
    examples:
      - path: pay.py
        text: 'razorpay.Client(auth=("rzp_live_{{alnum:14}}", "{{alnum:24}}"))'
    negative_examples:
      - 'new Razorpay("rzp_live_{{alnum:14}}", keySecret)'
