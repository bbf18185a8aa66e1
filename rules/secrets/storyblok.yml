version: 1
rules:
  - id: storyblok.personal-access-token
    name: Storyblok personal access token
    keywords: [storyblok]
    value: '[A-Za-z0-9]{22}tt-[0-9]{5,16}-[A-Za-z0-9_-]{20}'
    confidence: medium
    revoke: Delete the token in the Storyblok account settings and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/storyblokpersonalaccesstoken
    examples:
      - 'export STORYBLOK_PERSONAL_ACCESS_TOKEN="{{alnum:22}}tt-{{digits:6}}-{{alnum:20}}"'
    negative_examples:
      - 'STORYBLOK_TOKEN={{alnum:22}}tt'
