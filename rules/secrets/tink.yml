version: 1
rules:
  - id: tink.cleartext-key
    name: Tink key in a cleartext keyset
    pattern: 'google\.crypto\.tink\.[A-Za-z0-9]{0,40}(?:Private|Gcm|Siv|Eax|Aead|Hmac|Cmac|Prf|Poly1305|Streaming)Key",\s{0,32}"value": ?"([A-Za-z0-9+/]{24,}={0,2})"'
    profile: self-identifying
    confidence: high
    revoke: Add a new primary key with `tinkey`, encrypt or sign the data again, and delete the old key.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/tinkkeyset
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/tink.yml
    examples:
      - path: keyset.json
        text: '{"keyData": {"typeUrl": "type.googleapis.com/google.crypto.tink.AesGcmKey", "value": "GiA{{base64:43}}=="}}'
    negative_examples:
      - path: keyset.json
        text: '{"keyData": {"typeUrl": "type.googleapis.com/google.crypto.tink.EcdsaPublicKey", "value": "{{base64:100}}"}}'
