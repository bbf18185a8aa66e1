version: 1
rules:
  - id: ovh.application-secret
    name: OVHcloud application secret or consumer key
    keywords: [ovh_application_secret, ovh_app_secret, ovh_consumer_key]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke or regenerate the application secret or consumer key in the OVHcloud account that issued it.
    references:
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ovh.yml
    examples:
      - path: config.json
        text: '{"ovhApplicationSecret": "{{alnum:32}}"}'
    negative_examples:
      - 'OVH_APPLICATION_SECRET=${OVH_APPLICATION_SECRET}'
      - 'OVH_ACCOUNT_ID={{alnum:32}}'
