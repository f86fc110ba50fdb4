package dev.keyward.domain.backup;

import dev.keyward.domain.common.Reason;

/** Why a backup cannot be written or restored. */
public enum BackupRefusal implements Reason {
  FILE_EXISTS,
  CANNOT_WRITE,
  CANNOT_READ,
  NOT_A_BACKUP,
  TOO_NEW,
  WRONG_SECRET,
  DAMAGED,
  NOT_EMPTY,
  ALL_SWAPPED;

  @Override
  public String feature() {
    return "backup";
  }
}
