-- Neither table has a foreign key, so that both work while the accounts are kept elsewhere.

CREATE TABLE lineage (
  account_id BINARY(16)    NOT NULL,
  kind       VARBINARY(32) NOT NULL,
  subject    VARBINARY(32) NOT NULL,
  -- KIND:digest in base64url, between commas.
  sources    VARCHAR(1000) NOT NULL,
  trusted    BOOLEAN       NOT NULL,
  ended      BOOLEAN       NOT NULL,
  made_at    BIGINT        NOT NULL,
  expires_at BIGINT,
  PRIMARY KEY (account_id, kind, subject),
  INDEX lineage_by_expiry (expires_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE deleted_keys (
  id          VARBINARY(1023) NOT NULL PRIMARY KEY,
  user_handle VARBINARY(64)   NOT NULL,
  deleted_at  BIGINT          NOT NULL,
  INDEX deleted_keys_by_owner (user_handle, deleted_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
