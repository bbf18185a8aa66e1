version: 1
rules:
  - id: influxdb.api-token
    name: InfluxDB API token
    keywords: [influx]
    value: '[A-Za-z0-9+/_-]{86}=='
    confidence: medium
    revoke: Delete the token with influx auth delete.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/influxdb.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: prod.tfvars
        text: 'influxdb_api_token = "{{alnum:86}}=="'
    negative_examples:
      - 'INFLUXDB_API_TOKEN={{alnum:12}}=='
      - 'INFLUXDB_REQUEST_ID={{alnum:86}}=='
