-- No foreign key, so that it works while the accounts are kept elsewhere.
CREATE TABLE login_names (
  account_id BINARY(16)    NOT NULL PRIMARY KEY,
  -- The SHA-256 of the name with its case folded.
  name_key   VARBINARY(32) NOT NULL,
  login_name VARCHAR(256)  NOT NULL,
  CONSTRAINT login_names_by_key UNIQUE (name_key)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
