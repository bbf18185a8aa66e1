name: java-ssh-host-key-ignored
short_description: SSH host key not checked
description: >-
  Without the host key check, anyone on the network path can pose as the server and take the
  password. Load a known_hosts file instead.
language: JAVA
severity: WARNING
category: SECURITY
cwe: "322"
keywords: [stricthostkeychecking]
tree_sitter_query: |
  (argument_list . (string_literal) @name . (string_literal) @value
    (#eq? @name "\"StrictHostKeyChecking\"") (#eq? @value "\"no\"")) @setting
code: |
  function visit({ captures: { setting } }) {
    if (!isOptIn(setting)) report(setting, "StrictHostKeyChecking=no accepts any host key.");
  }
tests:
  - filename: App.java
    annotation_count: 1
    code: 'class App { void run() { session.setConfig("StrictHostKeyChecking", "no"); } }'
  - filename: App.java
    annotation_count: 0
    code: 'class App { void run() { session.setConfig("StrictHostKeyChecking", "yes"); } }'
