name: python-ssh-host-key-ignored
short_description: SSH host key not checked
description: >-
  Without the host key check, anyone on the network path can pose as the server and take the
  password. Load a known_hosts file instead.
language: PYTHON
severity: WARNING
category: SECURITY
cwe: "322"
keywords: [set_missing_host_key_policy]
tree_sitter_query: |
  (call function: (attribute attribute: (identifier) @method) arguments: (argument_list (_) @policy)
    (#eq? @method "set_missing_host_key_policy") (#match? @policy "\\b(AutoAdd|Warning)Policy\\b"))
code: |
  function visit({ captures: { policy } }) {
    if (!isOptIn(policy)) report(policy, "This policy connects to a host with an unknown key.");
  }
tests:
  - filename: app.py
    annotation_count: 1
    code: client.set_missing_host_key_policy(paramiko.AutoAddPolicy())
  - filename: app.py
    annotation_count: 0
    code: client.set_missing_host_key_policy(paramiko.RejectPolicy())
