# The settings of one Posta site. Remove the # before a line to use it.
#
# A variable outranks this file, and a flag outranks both: http-port here is POSTA_HTTP_PORT and
# --http-port. Credentials have no flags. Paths start from this file's folder.
# Values are defaults where the comment says so, and examples otherwise.
# docs/operations/settings.md has the rules.

## Where records go

# The FHIR server's base. This one is that of `posta sandbox`.
#to: http://127.0.0.1:8090/fhir

## Folders

# The ledger, the inbox, archives and reports. It holds patient data. This is the default.
#data: data
# The Camel routes that `posta serve` runs.
routes: routes
# The site's own mappings, and the codes that it adds to shipped tables.
mappings: mappings

## Mappings and validation (docs/mappings.md, docs/validation.md)

# Each goes to the mappings that have it. The facility is part of record numbers' identity, so
# choose it before the first import.
#set:
#  facility: HOSPITAL
#  zone: America/Santiago
# A guide in place of the mappings' own: a shipped one's name, or a folder.
#guide: cl-core-1.9
# Official FHIR packages.
#package: [packages/hl7.fhir.cl.clcore.tgz]
# compiled, the default, or reference for HAPI's much slower validator.
#validator: compiled
# Also gives every Nth record to HAPI's validator.
#cross-check: 1000
# The secret behind derived ids. It must never change.
#id-secret-file: secrets/id-secret  # or id-secret

## The ledger (docs/ledger.md)

# PostgreSQL in place of SQLite under data (docs/operations/postgresql.md).
#ledger: jdbc:postgresql://db.example/posta
#ledger-user: posta  # or ledger-user-file
#ledger-password-file: secrets/ledger  # or ledger-password
# Days to keep records that need nothing more, or forever. This is the default.
#retention: 365
# `posta import` delivers nothing of a run with more rejects than this share or number.
#max-rejects: 5%

## Sharing the feeds' messages among workers (docs/operations/cluster.md)

# Kafka's brokers. The ledger must be on PostgreSQL.
#kafka: kafka1.example:9092,kafka2.example:9092
# Kafka's client settings, such as those for TLS and SASL.
#kafka-properties: secrets/kafka.properties
# intake, worker or both. This line and the next two are the defaults.
#node: both
#kafka-topic: posta-work
#kafka-group: posta-workers

## The console and the HTTP intake (docs/console/security.md)

# These three are the defaults. 0.0.0.0 listens on every address.
#http-host: 127.0.0.1
#http-port: 8080
#max-upload-bytes: 1073741824
# HTTPS. The key may be in the certificate's file.
#http-tls-certificate: tls/console.crt
#http-tls-key: tls/console.key
#http-key-password-file: secrets/console-key  # or http-key-password

# Sign-in by OpenID Connect. The last three are the defaults.
#oidc-issuer: https://login.example/realms/health
#oidc-client-id: posta-console
#oidc-client-secret-file: secrets/oidc  # or oidc-client-secret
#oidc-scopes: openid profile email
#oidc-roles-claim: roles
#oidc-roles: viewer=posta-viewer;operator=posta-operator;author=posta-author

## Live HL7v2 feeds (docs/feeds.md)

# MAPPING=[HOST:]PORT for each MLLP port. With no host it listens on 127.0.0.1 only.
#mllp: [cl/adt=2575]
# The values of MSH-11 to take. This line and the next four are the defaults.
#processing-ids: P
#max-frame-bytes: 4194304
#mllp-max-connections: 64
#mllp-idle-seconds: 3600
#mllp-acks: as-asked
# TLS, and with the last line mutual TLS.
#mllp-tls-certificate: tls/mllp.crt
#mllp-tls-key: tls/mllp.key
#mllp-key-password-file: secrets/mllp-key  # or mllp-key-password
#mllp-tls-client-ca: tls/senders-ca.crt

## Monitoring (docs/operations/monitoring.md)

# text, the default, or json.
#log-format: json
# Hears when a run fails, an expected file is missing or delivery is stuck, and when that is over.
#webhook: https://chat.example/hooks/abc
#webhook-token-file: secrets/webhook  # or webhook-token
#webhook-ca-file: tls/webhook-ca.crt
# Delivery is stuck when a message has waited this long. This is the default.
#webhook-stuck-seconds: 300

## Signing in to the FHIR server (docs/server.md). Use one way at most.

# Basic.
#server-user: posta  # or server-user-file
#server-password-file: secrets/fhir-password  # or server-password
# A bearer token.
#server-token-file: secrets/fhir-token  # or server-token
# OAuth 2 client credentials. Without a token URL, the server's SMART configuration gives it.
#oauth-client-id: posta  # or oauth-client-id-file
#oauth-client-secret-file: secrets/fhir-client  # or oauth-client-secret
#oauth-token-url: https://login.example/token
#oauth-scope: system/*.read system/*.write
#oauth-audience: https://fhir.example
# header, the default, or body.
#oauth-secret-in: header
# SMART backend services: a key in place of the client's secret.
#oauth-key-file: secrets/smart.pem
#oauth-key-id: posta-1
#oauth-key-password-file: secrets/smart-key  # or oauth-key-password

## The way to the FHIR server (docs/server.md)

# The authorities to trust, in place of Java's own.
#server-ca-file: tls/fhir-ca.crt
#server-ca-password-file: secrets/fhir-ca  # or server-ca-password
# Mutual TLS.
#client-cert-file: tls/posta.crt
#client-key-file: tls/posta.key
#client-key-password-file: secrets/posta-key  # or client-key-password
# true lets credentials go to another machine over plain http. This is the default.
#allow-plain-http: false
# A proxy, and the hosts to reach without it.
#proxy: http://proxy.example:3128
#proxy-user: posta  # or proxy-user-file
#proxy-password-file: secrets/proxy  # or proxy-password
#no-proxy: 127.0.0.1,internal.example
