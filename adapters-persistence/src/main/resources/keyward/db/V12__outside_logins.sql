CREATE TABLE outside_providers (
  id            VARBINARY(32)   NOT NULL PRIMARY KEY,
  label         VARCHAR(128)    NOT NULL,
  issuer        VARBINARY(512)  NOT NULL UNIQUE,
  client_id     VARBINARY(255)  NOT NULL,
  -- Empty for a public client.
  sealed_secret VARBINARY(2048) NOT NULL,
  closing       BOOLEAN         NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

-- No foreign key, so that it works while the accounts are kept elsewhere, and outlasts its provider.
CREATE TABLE outside_logins (
  -- SHA-256 of issuer and subject.
  identity_key VARBINARY(32)  NOT NULL PRIMARY KEY,
  issuer       VARBINARY(512) NOT NULL,
  subject      VARBINARY(255) NOT NULL,
  account_id   BINARY(16)     NOT NULL,
  hint         VARCHAR(508)   NOT NULL,
  linked_at    BIGINT         NOT NULL,
  INDEX outside_logins_by_account (account_id)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
