version: 1
rules:
  - id: wireguard.private-key
    name: WireGuard private or preshared key
    pattern: '\bPr(?:ivate|eshared)Key {0,8}= {0,8}([A-Za-z0-9+/]{43}=)'
    profile: self-identifying
    confidence: high
    revoke: Make a new key with `wg genkey` or `wg genpsk`, and update every peer.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/wireguard.yml
    examples:
      - path: wg0.conf
        text: "[Interface]\nPrivateKey = {{base64:43}}=\n"
      - path: wg0.conf
        text: "[Peer]\nPresharedKey={{base64:43}}=\n"
    negative_examples:
      - path: wg0.conf
        text: "[Peer]\nPublicKey = {{base64:43}}=\n"
