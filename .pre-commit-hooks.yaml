- id: kingfisher-action
  name: kingfisher-action
  description: Stops a commit that adds a secret. Builds the scanner on first use.
  language: rust
  entry: kingfisher-action scan --staged
  pass_filenames: false
  stages: [pre-commit, manual]
  minimum_pre_commit_version: 3.2.0

- id: kingfisher-action-system
  name: kingfisher-action
  description: Stops a commit that adds a secret. Uses the scanner on PATH.
  language: system
  entry: kingfisher-action scan --staged
  pass_filenames: false
  stages: [pre-commit, manual]
  minimum_pre_commit_version: 3.2.0
