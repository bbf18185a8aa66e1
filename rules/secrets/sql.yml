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

  - id: sql.unquoted-password
    name: Password in an SQL statement
    # Oracle takes a password without quotes. A plain word there is a keyword or prose.
    pattern: '(?i)(?:(?:create|alter) (?:user|role)|grant|database link) [^;]{1,200}?identified\s{1,16}by\s{1,16}([a-z][\w$#]{3,127})(?:[\s;"'']|$)'
    profile: self-identifying
    shape: password
    except: '^[A-Za-z_]+$'
    generic: true
    revoke: Change the database user's password.
    examples:
      - 'CREATE USER app IDENTIFIED BY {{word}}{{digits:4}};'
      - "alter user app\n  identified by {{word}}{{digits:4}} account unlock"
    negative_examples:
      - 'CREATE USER app IDENTIFIED BY &secret;'
      - 'ALTER USER app IDENTIFIED BY VALUES ''S:0A1B'';'
      - 'CREATE USER app IDENTIFIED BY RANDOM PASSWORD;'
      - 'grant access to the row identified by position '
