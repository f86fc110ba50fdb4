-- No table has a foreign key, so that each works while accounts and clients are kept elsewhere.

CREATE TABLE person_names (
  account_id   BINARY(16)   NOT NULL PRIMARY KEY,
  user_name    VARCHAR(64)  NOT NULL,
  display_name VARCHAR(200) NOT NULL,
  updated_at   BIGINT       NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

-- Rows stay for good. The key is the SHA-256 of the name in lower case.
CREATE TABLE reserved_user_names (
  name_key   VARBINARY(32) NOT NULL PRIMARY KEY,
  account_id BINARY(16)    NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE custom_claims (
  holder       VARBINARY(80)  NOT NULL,
  name         VARBINARY(100) NOT NULL,
  kind         VARCHAR(16)    NOT NULL,
  -- One value per line.
  claim_values VARCHAR(1000)  NOT NULL,
  PRIMARY KEY (holder, name)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE app_options (
  client_id        VARBINARY(64) NOT NULL PRIMARY KEY,
  claims           VARCHAR(16)   NOT NULL,
  requirement      VARCHAR(16)   NOT NULL,
  switches         VARCHAR(500)  NOT NULL,
  back_channel_uri VARCHAR(500)  NOT NULL,
  token_audience   VARCHAR(200)  NOT NULL,
  home_url         VARCHAR(500)  NOT NULL,
  -- Between spaces.
  api_scopes       VARCHAR(2100) NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE service_tokens (
  id            VARBINARY(32) NOT NULL PRIMARY KEY,
  client_id     VARBINARY(64) NOT NULL,
  secret_digest VARBINARY(32) NOT NULL,
  scopes        VARCHAR(2100) NOT NULL,
  expires_at    BIGINT        NOT NULL,
  INDEX service_tokens_by_expiry (expires_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE device_requests (
  id         VARBINARY(32) NOT NULL PRIMARY KEY,
  user_code  VARBINARY(16) NOT NULL,
  client_id  VARBINARY(64) NOT NULL,
  scopes     VARCHAR(200)  NOT NULL,
  address    VARCHAR(64)   NOT NULL,
  state      VARCHAR(16)   NOT NULL,
  polled_at  BIGINT        NOT NULL,
  expires_at BIGINT        NOT NULL,
  CONSTRAINT device_requests_by_user_code UNIQUE (user_code),
  INDEX device_requests_by_expiry (expires_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE logout_notices (
  id         BINARY(16)    NOT NULL PRIMARY KEY,
  client_id  VARBINARY(64) NOT NULL,
  account_id BINARY(16)    NOT NULL,
  grant_id   BINARY(16)    NOT NULL,
  attempts   BIGINT        NOT NULL,
  due_at     BIGINT        NOT NULL,
  INDEX logout_notices_by_time (due_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
