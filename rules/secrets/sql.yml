version: 1
rules:
  - id: sql.password
    name: Password in an SQL statement
    pattern: '(?i)(?:(?:(?:create|alter) (?:user|role)|grant) [^;]{1,200}?identified (?:with \w{1,32} )?by|(?:create|alter) (?:user|role|login) [^;\r\n]{1,120}?password ?=?|set password (?:for \S{1,80} )?= ?(?:password\()?) ?N?\\?["'']([^"''\s\\]{4,128})\\?["'']'
    profile: self-identifying
    shape: password
    generic: true
    revoke: Change the database user's password.
    examples:
      - "CREATE USER 'app'@'%' IDENTIFIED BY '{{word}}{{digits:4}}';"
      - "alter role app with login password '{{alnum:16}}';"
    negative_examples:
      - "CREATE USER app WITH PASSWORD '${DB_PASSWORD}';"
