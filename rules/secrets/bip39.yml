version: 1
rules:
  - id: bip39.seed-phrase
    name: Cryptocurrency wallet seed phrase
    keywords: [mnemonic, seed_phrase, recovery_phrase]
    value: '[a-z]{3,8}(?: [a-z]{3,8}){11}(?:(?: [a-z]{3,8}){3}){0,4}'
    confidence: medium
    except: 'test test|abandon abandon|\b(?:the|and|your|for|are|with)\b'
    shape: any
    revoke: Move the funds to a new wallet now; a seed phrase cannot be revoked.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/bip39.yml
    examples:
      - path: wallet.js
        text: 'const mnemonic = "{{lower:4}} {{lower:5}} {{lower:6}} {{lower:7}} {{lower:4}} {{lower:5}} {{lower:6}} {{lower:7}} {{lower:4}} {{lower:5}} {{lower:6}} {{lower:7}}";'
    negative_examples:
      - path: hardhat.config.js
        text: 'const mnemonic = "test test test test test test test test test test test junk";'
      - path: en.json
        text: '{ "seedPhraseHint": "write down the twelve words and keep them somewhere safe from harm" }'
