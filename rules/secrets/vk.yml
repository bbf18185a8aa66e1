version: 1
rules:
  - id: vk.access-token
    name: VK access token
    token: 'vk1\.a\.[A-Za-z0-9_-]{100,}'
    confidence: high
    revoke: Remove the app's access in VK, or delete the community's key.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/vkontakte.yml
    examples:
      - 'curl -H "Authorization: Bearer vk1.a.{{base64url:214}}" "$API_URL"'
    negative_examples:
      - 'VK_ACCESS_TOKEN=vk1.a.{{base64url:6}}'
