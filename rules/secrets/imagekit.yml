version: 1
rules:
  - id: imagekit.private-key
    name: ImageKit private key
    keywords: [image_kit]
    value: 'private_[A-Za-z0-9+/=_-]{20,}'
    confidence: medium
    revoke: Revoke the key in ImageKit and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/imagekit.yml
    examples:
      - path: prod.tfvars
        text: 'imagekit_private_key = "private_{{alnum:27}}="'
    negative_examples:
      - 'IMAGEKIT_KEY=public_{{alnum:27}}='
