name: go-ssh-host-key-ignored
short_description: SSH host key not checked
description: >-
  Without the host key check, anyone on the network path can pose as the server and take the
  password. Load a known_hosts file instead.
language: GO
severity: WARNING
category: SECURITY
cwe: "322"
keywords: [insecureignorehostkey]
tree_sitter_query: |
  (selector_expression field: (field_identifier) @name (#eq? @name "InsecureIgnoreHostKey")) @use
code: |
  function visit({ captures: { use } }) {
    if (!isOptIn(use)) report(use, "InsecureIgnoreHostKey accepts any host key.");
  }
tests:
  - filename: main.go
    annotation_count: 1
    code: |
      package main
      var config = ssh.ClientConfig{HostKeyCallback: ssh.InsecureIgnoreHostKey()}
  - filename: main.go
    annotation_count: 0
    code: |
      package main
      func init() { if skipHostCheck { callback = ssh.InsecureIgnoreHostKey() } }
