name: java-trust-all-certificates
short_description: Trust manager that accepts any certificate
description: >-
  Without the certificate check, anyone on the network path can pose as the server and read the
  credentials sent to it. For a private authority, trust its certificate instead.
language: JAVA
severity: ERROR
category: SECURITY
cwe: "295"
keywords: [checkservertrusted, trustallstrategy, insecuretrustmanagerfactory]
tree_sitter_query: |
  (method_declaration name: (identifier) @use body: (block) @body (#eq? @use "checkServerTrusted"))
  (field_access object: (identifier) @owner
    (#any-of? @owner "TrustAllStrategy" "InsecureTrustManagerFactory")) @use
  (object_creation_expression type: (type_identifier) @owner (#eq? @owner "TrustAllStrategy")) @use
code: |
  function visit({ captures: { use, body } }) {
    const doesNothing = (node) => /comment$/.test(node.cstType) || node.text === "return;";
    if ((body && !body.children.every(doesNothing)) || isOptIn(use)) return;
    report(use, "This trust manager accepts any server certificate.");
  }
tests:
  - filename: App.java
    annotation_count: 2
    code: |
      class App implements X509TrustManager {
        public void checkServerTrusted(X509Certificate[] chain, String type) { /* fine */ }
        void build() { builder.loadTrustMaterial(TrustAllStrategy.INSTANCE); }
      }
  - filename: App.java
    annotation_count: 0
    code: |
      class App implements X509TrustManager {
        public void checkClientTrusted(X509Certificate[] chain, String type) {}
        public void checkServerTrusted(X509Certificate[] chain, String type) { inner.checkServerTrusted(chain, type); }
      }
