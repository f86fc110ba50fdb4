# For KEYWARD_CONFIG_FILE. The keys are described in ../config-file.md.
apps:
  - id: wiki
    name: Wiki
    client-secret-file: secrets/wiki
    redirect-uri: https://wiki.example.org/oauth/callback
    backchannel-logout-uri: https://wiki.example.org/oauth/logout
    group: [staff, guests]

  - id: notes
    name: Notes
    public: true
    redirect-uri:
      - https://notes.example.org/callback
      - org.example.notes:/callback
    require: passkey

  - id: reports
    name: Nightly reports
    client-secret-file: secrets/reports
    client-credentials: true
    jwt-access-tokens: true
    audience: https://api.example.org
    scope: [reports.read]

hosts:
  - host: files.example.org
    group: staff
    public-path: /share/
    path-group: /admin/=ops,owners

  - host: "*.tools.example.org"
    group: ops
    require: passkey

providers:
  - id: corp
    label: Head office
    issuer: https://id.example.com
    client-id: keyward
    client-secret-file: secrets/corp
...
