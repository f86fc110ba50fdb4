-- No foreign key, so that it works while the accounts are kept elsewhere.
CREATE TABLE account_languages (
  account_id BINARY(16)  NOT NULL PRIMARY KEY,
  tag        VARCHAR(16) NOT NULL,
  -- False for the language of the sign-up.
  chosen     BOOLEAN     NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
