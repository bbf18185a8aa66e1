version: 1
rules:
  - id: fernet.key
    name: Fernet encryption key
    keywords: [fernet]
    value: '[A-Za-z0-9_-]{43}='
    confidence: medium
    revoke: Generate a new key and encrypt the data again with it.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/fernet.yml
    examples:
      - path: prod.tfvars
        text: 'airflow__core__fernet_key = "{{alnum:43}}="'
    negative_examples:
      - 'AIRFLOW__CORE__FERNET_KEY={{alnum:10}}='
      - 'AIRFLOW_REQUEST_ID={{alnum:43}}='
