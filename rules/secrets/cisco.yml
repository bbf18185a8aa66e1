version: 1
rules:
  - id: cisco.meraki-api-key
    name: Cisco Meraki API key
    keywords: [meraki]
    names: 'key|token|secret|pass|_pat$'
    value: '[0-9A-Fa-f]{40}'
    confidence: medium
    revoke: Revoke the key in Cisco Meraki and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/ciscomeraki.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.js
        text: 'const merakiDashboardApiKey = "{{hex:40}}";'
    negative_examples:
      - 'MERAKI_DASHBOARD_API_KEY={{hex:10}}'
      - 'meraki: {{hex:40}}'

  - id: cisco.enable-password
    name: Cisco IOS enable password
    pattern: '(?m)^[ \t]*enable (?:password|secret) (?:level [0-9]{1,2} )?(?:[07] )?(?P<secret>[!-~]{4,})\r?$'
    confidence: medium
    profile: self-identifying
    except: '^[A-Za-z]+[.:,]?$|^<'
    shape: password
    revoke: Set a new enable secret on every device that shares this one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/cisco.yml
    examples:
      - |
        hostname edge1
        enable password {{word}}{{digits:4}}!
      - 'enable password 7 {{digits:2}}{{HEX:16}}'
    negative_examples:
      - 'enable secret 9 $9${{alnum:14}}${{alnum:43}}'
      - 'enable password authentication for remote users'
      - 'enable password <password>'
