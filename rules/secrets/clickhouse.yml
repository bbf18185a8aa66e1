version: 1
rules:
  - id: clickhouse.cloud-key-secret
    name: ClickHouse Cloud API key secret
    token: '4b1d[A-Za-z0-9]{38}'
    confidence: medium
    except: '^[0-9a-f]+$'
    revoke: Delete the key under API Keys in the ClickHouse Cloud console.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/clickhouse.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'clickhouse_cloud_key_secret = "4b1d{{alnum:38}}"'
    negative_examples:
      - 'digest: 4b1d{{hex:38}}'
