version: 1
rules:
  - id: gcnotify.api-key
    name: GC Notify API key
    token: 'gcntfy-[a-z0-9_]+-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
    confidence: high
    revoke: Revoke the key in GC Notify and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/gcnotify.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'GCNOTIFY_API_KEY=gcntfy-mailer-{{uuid}}-{{uuid}}'
    negative_examples:
      - 'GCNOTIFY_API_KEY=gcntfy-mailer-{{hex:8}}-{{hex:8}}'
