package dev.keyward.adapter.store;

import java.sql.SQLException;

/** A database that is there but cannot take writes. The message gives cause and cure. */
final class UnfitDatabase extends SQLException {
  private static final long serialVersionUID = 1;
  private static final String CONNECTION_REJECTED = "08004";

  UnfitDatabase(String causeAndCure) {
    super(causeAndCure, CONNECTION_REJECTED);
  }
}
