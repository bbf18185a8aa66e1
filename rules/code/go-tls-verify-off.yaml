name: go-tls-verify-off
short_description: TLS certificate check switched off
description: >-
  Without the certificate check, anyone on the network path can pose as the server and read the
  credentials sent to it. For a private authority, trust its certificate instead.
language: GO
severity: ERROR
category: SECURITY
cwe: "295"
keywords: [insecureskipverify]
tree_sitter_query: |
  (keyed_element . (literal_element) @name (literal_element (true) @value)
    (#eq? @name "InsecureSkipVerify")) @setting
  (assignment_statement left: (expression_list) @name right: (expression_list . (true) @value .)
    (#match? @name "[.]InsecureSkipVerify$")) @setting
code: |
  function visit({ captures: { value, setting } }) {
    // Go needs this flag in order to hand the check to a callback.
    const scope = ddsa.findAncestor(setting, (node) => FUNCTION.test(node.cstType));
    const hasOwnCheck = /Verify(PeerCertificate|Connection)/.test((scope ?? ddsa.getParent(setting)).text);
    if (hasOwnCheck || isOptIn(setting)) return;
    const fix = replace(value, "false", "Check the certificate");
    report(setting, "InsecureSkipVerify accepts any server certificate.", fix);
  }
tests:
  - filename: main.go
    annotation_count: 2
    code: |
      package main
      var config = &tls.Config{InsecureSkipVerify: true}
      func init() { transport.TLSClientConfig.InsecureSkipVerify = true }
    fixed: |
      package main
      var config = &tls.Config{InsecureSkipVerify: false}
      func init() { transport.TLSClientConfig.InsecureSkipVerify = false }
  - filename: main.go
    annotation_count: 0
    code: |
      package main
      var chosen = &tls.Config{InsecureSkipVerify: flags.Insecure}
      var pinned = &tls.Config{InsecureSkipVerify: true, VerifyConnection: checkPin}
      func init() { if flags.Insecure { chosen.InsecureSkipVerify = true } }
