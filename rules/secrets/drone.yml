version: 1
rules:
  - id: drone.access-token
    name: Drone access token
    keywords: [drone_token, drone_ci_token, drone_access_token, drone_rpc_secret]
    value: '[A-Za-z0-9]{32}'
    confidence: medium
    revoke: Revoke the token in Drone and create a new one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/droneci.yml
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - 'DRONE_ACCESS_TOKEN={{alnum:32}}'
    negative_examples:
      - 'DRONE_ACCESS_TOKEN={{alnum:8}}'
      - 'DRONE_REQUEST_ID={{alnum:32}}'
