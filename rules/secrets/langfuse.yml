version: 1
rules:
  - id: langfuse.secret-key
    name: Langfuse secret key
    token: 'sk-lf-[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
    confidence: high
    revoke: Delete the key pair under API Keys in the Langfuse project's settings.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/langfuse.yml
    examples:
      - path: settings.py
        text: 'LANGFUSE_SECRET_KEY = "sk-lf-{{uuid}}"'
    negative_examples:
      - 'LANGFUSE_PUBLIC_KEY=pk-lf-{{uuid}}'
