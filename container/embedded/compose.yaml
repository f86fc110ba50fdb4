# Keyward on its embedded database, on this machine's loopback address. See docs/container.md.
name: keyward

services:
  keyward:
    build: ../..
    restart: unless-stopped
    # Your own settings.
    env_file:
      - path: .env
        required: false
    environment:
      KEYWARD_URL: ${KEYWARD_URL:-http://localhost:8080}
      # A localhost address would otherwise let anyone sign up.
      KEYWARD_SIGNUP: ${KEYWARD_SIGNUP:-invite}
      KEYWARD_SECRET_FILE: /run/secrets/secret
      KEYWARD_BACKUP_DIR: /data/backups
      # A proxy on this machine arrives from the network's gateway.
      KEYWARD_TRUSTED_PROXIES: 10.203.14.1
    secrets: [secret]
    ports:
      # Without the address, Docker would open the port to everyone, past the firewall.
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
    tmpfs:
      - /tmp
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # Requests under way get 15 seconds, and then the database is closed.
    stop_grace_period: 30s

networks:
  default:
    ipam:
      config:
        - subnet: 10.203.14.0/24
          gateway: 10.203.14.1

volumes:
  data:

secrets:
  secret:
    file: secrets/secret
