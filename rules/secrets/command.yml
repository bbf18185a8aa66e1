# Secrets on command lines, which stand in scripts, CI files, strings and docs alike.
version: 1
rules:
  - id: command.password-option
    name: Password on a command line
    pattern: '(?:--[a-z-]{0,24}(?:password|passwd|passphrase)|-(?:store|key|srcstore|deststore)pass)(?:=(?:"([^"\r\n]{4,128})"|''([^''\r\n]{4,128})''|([^\s"''`;|\\,\])]{4,128}))| (?:"([^"\s]{4,128})"|''([^''\s]{4,128})''|([A-Za-z][^\s"''`;|\\]{0,64}[0-9!@#][^\s"''`;|\\,\])]{0,64})))'
    profile: self-identifying
    shape: password
    generic: true
    revoke: &change Change the password, and pass it through a file or the environment.
    examples:
      - 'migrate --db-password={{word}}{{digits:3}} --apply'
      - 'keytool -list -storepass {{word}}{{digits:4}}'
    negative_examples:
      - 'migrate --password "$DB_PASSWORD"'
      - 'Use --password to supply one'
      - 'docker login --password-stdin registry'

  - id: command.token-option
    name: Token on a command line
    pattern: '--(?:token|[a-z-]{0,24}(?:(?:api|access|auth|bearer|bot|private|refresh|registration)-?token|secret|api-?key|access-key|secret-key))[= ]["'']?([A-Za-z0-9+/_.~:-]{16,}={0,2})'
    profile: self-identifying
    shape: random
    generic: true
    revoke: Revoke the token with the service that issued it, and make a new one.
    examples:
      - 'upload-coverage --token {{hex:32}}'
    negative_examples:
      - 'kubectl create --secret registry-credentials-production'

  - id: command.environment-option
    name: Password passed to a container
    pattern: ' (?:-e|--env|--build-arg)[ =]["'']?[A-Z0-9_]{0,48}(?:PASSWORD|PASSWD|_PASS|_PWD)=["'']?([^\s"''`;|\\]{4,128})'
    profile: self-identifying
    shape: password
    generic: true
    revoke: *change
    examples:
      - 'docker run -e POSTGRES_PASSWORD={{word}}{{digits:3}} postgres'
    negative_examples:
      - 'docker run -e POSTGRES_PASSWORD=$PASSWORD postgres'

  - id: command.curl-user
    name: Password in a curl command
    pattern: 'curl(?:[^\r\n]|\\\r?\n){0,300}? (?:-u ?|--user[ =])["'']?[^\s:"'']{1,128}:([^\s"''`]{4,128})'
    profile: self-identifying
    shape: password
    generic: true
    revoke: *change
    examples:
      - 'curl -sS -u deploy:{{word}}{{digits:4}} https://ci.corp.net'
    negative_examples:
      - 'curl -u user:password https://ci.corp.net'

  - id: command.mysql-password
    name: Password in a MySQL command
    pattern: '(?:mysql|mariadb)(?:dump|admin|import)? (?:[^\r\n|;&]{0,200}? )?-p["'']?([^\s"''`;|]{4,128})'
    profile: self-identifying
    shape: password
    except: '^[\d:.]*:\d+$'
    generic: true
    revoke: *change
    examples:
      - 'mysqldump -u backup -p{{word}}{{digits:4}} shop'
    negative_examples:
      - 'mysql -u root -p shop'
      - 'docker run --name mysql -p3306:3306 image'

  - id: command.short-password-option
    name: Password given to a command-line client
    pattern: '(?:sshpass -p ?|(?:docker|podman|helm registry|az|oc) login [^\r\n|;&]{0,160}?-p |redis-cli [^\r\n|;&]{0,160}?-a |(?:mongo|mongosh|mongodump|mongorestore) [^\r\n|;&]{0,160}?-u \S{1,64} -p |sqlcmd [^\r\n|;&]{0,160}?-P )["'']?([^\s"''`;|-][^\s"''`;|]{3,128})'
    profile: self-identifying
    shape: password
    generic: true
    revoke: *change
    examples:
      - 'sshpass -p "{{word}}{{digits:4}}" ssh deploy@host'
      - 'docker login -u bot -p {{alnum:20}} registry.corp.net'
      - 'redis-cli -h cache -a {{alnum:20}} ping'
    negative_examples:
      - 'docker login -u bot -p "$REGISTRY_PASSWORD"'

  - id: command.openssl-password
    name: Password in an OpenSSL command
    pattern: '-pass(?:in|out|word)? ["'']?pass:([^\s"''`;|]{4,128})'
    profile: self-identifying
    shape: password
    generic: true
    revoke: Protect the key with a new password, or replace it if its file is public too.
    examples:
      - 'openssl rsa -in a.pem -passin pass:{{word}}{{digits:4}}'
    negative_examples:
      - 'openssl rsa -in a.pem -passin env:KEY_PASSWORD'

  - id: command.powershell-secure-string
    name: Password in a PowerShell secure string
    pattern: '(?i)ConvertTo-SecureString (?:-String )?(?:-AsPlainText |-Force ){0,2}["'']([^"''\r\n]{4,128})["'']'
    profile: self-identifying
    shape: password
    generic: true
    revoke: *change
    examples:
      - '$p = ConvertTo-SecureString "{{word}}{{digits:4}}!" -AsPlainText -Force'
    negative_examples:
      - '$p = ConvertTo-SecureString "$env:PASSWORD" -AsPlainText -Force'
