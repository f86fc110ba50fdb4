-- No foreign key, so that it works while the hosts are kept elsewhere.
CREATE TABLE host_options (
  host              VARBINARY(253) NOT NULL PRIMARY KEY,
  requirement       VARCHAR(16)    NOT NULL,
  -- Between spaces.
  public_paths      VARCHAR(4100)  NOT NULL,
  -- Between spaces, each as path=group,group. Too long for a VARCHAR.
  path_rules        TEXT           NOT NULL,
  passes_preflights BOOLEAN        NOT NULL,
  sends_names       BOOLEAN        NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
