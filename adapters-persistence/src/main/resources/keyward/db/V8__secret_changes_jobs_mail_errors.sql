-- The mark of the last row takes the place of the one in installation.
CREATE TABLE secret_changes (
  generation    INT            NOT NULL PRIMARY KEY,
  secret_mark   VARBINARY(32)  NOT NULL,
  -- Two keys of the secret before, sealed under this one.
  sealed_former VARBINARY(512) NOT NULL,
  finished      BOOLEAN        NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

CREATE TABLE scheduled_jobs (
  name   VARBINARY(64) NOT NULL PRIMARY KEY,
  due_at BIGINT        NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC;

ALTER TABLE queued_mail ADD COLUMN last_error VARCHAR(1000);
