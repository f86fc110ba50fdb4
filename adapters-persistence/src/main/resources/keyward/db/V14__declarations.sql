-- One row. No foreign key, so that it works while the apps and hosts are kept elsewhere.
CREATE TABLE declarations (
  id        BIGINT     NOT NULL PRIMARY KEY,
  file_path TEXT       NOT NULL,
  revision  BIGINT     NOT NULL,
  -- A kind and an id on each line.
  entries   MEDIUMTEXT NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;
