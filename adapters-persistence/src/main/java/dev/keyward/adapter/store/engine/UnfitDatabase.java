package dev.keyward.adapter.store.engine;

import java.sql.SQLException;

/** A database that is there but cannot take writes. The message gives cause and cure. */
public final class UnfitDatabase extends SQLException {
  private static final long serialVersionUID = 1;
  private static final String CONNECTION_REJECTED = "08004";

  public UnfitDatabase(String causeAndCure) {
    super(causeAndCure, CONNECTION_REJECTED);
  }
}
