# Keyward on MySQL, behind Caddy, which gets the certificate. See docs/container.md.
name: keyward-mysql

x-confined: &confined
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Keyward gives requests under way 15 seconds, and then closes the database.
  stop_grace_period: 30s

services:
  keyward:
    <<: *confined
    build: ../..
    # Your own settings.
    env_file: .env
    environment:
      KEYWARD_URL: ${KEYWARD_URL:?put the public address into .env}
      # A localhost address would otherwise let anyone sign up.
      KEYWARD_SIGNUP: ${KEYWARD_SIGNUP:-invite}
      KEYWARD_SECRET_FILE: /run/secrets/secret
      # MySQL checks a first login only over TLS, for which it makes its own certificate.
      KEYWARD_DB_URL: jdbc:mysql://mysql:3306/keyward?sslMode=REQUIRED
      KEYWARD_DB_USER: keyward
      KEYWARD_DB_PASSWORD_FILE: /run/secrets/db-password
      KEYWARD_BACKUP_DIR: /data/backups
      KEYWARD_TRUSTED_PROXIES: 10.203.15.2
    secrets: [secret, db-password]
    networks: [front, database]
    volumes:
      - data:/data
    tmpfs:
      - /tmp
    depends_on:
      mysql:
        condition: service_healthy

  mysql:
    <<: *confined
    image: mysql:8.4
    # The image's own user.
    user: "999:999"
    environment:
      MYSQL_DATABASE: keyward
      MYSQL_USER: keyward
      MYSQL_PASSWORD_FILE: /run/secrets/db-password
      MYSQL_ROOT_PASSWORD_FILE: /run/secrets/db-root-password
      MYSQL_ROOT_HOST: localhost
    secrets: [db-password, db-root-password]
    networks: [database]
    volumes:
      - mysql:/var/lib/mysql
    tmpfs:
      - /tmp
      - /var/run/mysqld:mode=1777
    healthcheck:
      # Over TCP: on the socket, the server that only sets the database up would answer too.
      test: [CMD, mysqladmin, ping, --host=127.0.0.1, --silent]
      interval: 10s
      start_period: 5m

  caddy:
    <<: *confined
    image: caddy:2.11
    user: "10002:10002"
    # The image's program is marked with this capability, and cannot be started without it.
    cap_add: [NET_BIND_SERVICE]
    sysctls:
      net.ipv4.ip_unprivileged_port_start: 0
    environment:
      KEYWARD_URL: ${KEYWARD_URL}
    ports:
      # IPv4 only: on this network, all IPv6 visitors would seem to have one address.
      - 0.0.0.0:80:80
      - 0.0.0.0:443:443
    networks:
      front:
        ipv4_address: 10.203.15.2
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data

networks:
  front:
    ipam:
      config:
        - subnet: 10.203.15.0/24
          gateway: 10.203.15.1
          # Leaves out Caddy's address, so that no other container is ever given it.
          ip_range: 10.203.15.128/25
  database:
    internal: true

volumes:
  data:
  mysql:
  caddy:

secrets:
  secret:
    file: secrets/secret
  db-password:
    file: secrets/db-password
  db-root-password:
    file: secrets/db-root-password
