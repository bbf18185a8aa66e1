version: 1
rules:
  - id: wandb.api-key
    name: Weights & Biases API key
    token: 'wandb_v1_[A-Za-z0-9_]{77}'
    confidence: high
    revoke: Delete the key in the Weights & Biases user settings.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/weightsandbiases.yml
    examples:
      - 'curl -H "Authorization: Bearer wandb_v1_{{alnum:27}}_{{alnum:49}}" "$API_URL"'
    negative_examples:
      - 'WANDB_API_KEY=wandb_v1_{{alnum:27}}_{{alnum:6}}'

  - id: wandb.legacy-api-key
    name: Weights & Biases legacy API key
    keywords: [wandb]
    value: '[a-f0-9]{40}'
    confidence: medium
    revoke: Delete the key in the Weights & Biases user settings.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/weightsandbiases
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: config.json
        text: '{"wandbApiKey": "{{hex:40}}"}'
    negative_examples:
      - 'REQUEST_TRACE={{hex:40}}'
