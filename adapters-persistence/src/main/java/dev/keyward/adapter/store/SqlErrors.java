package dev.keyward.adapter.store;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Recognises the database errors that the stores expect. */
public final class SqlErrors {
  private static final int MYSQL_DUPLICATE_KEY = 1062;
  private static final int MYSQL_LOCK_TIMEOUT = 1205;
  private static final String H2_DUPLICATE_KEY = "23505";
  private static final String DEADLOCK = "40001";

  private SqlErrors() {}

  /**
   * False when the write would repeat a unique key. Each engine undoes that one statement only, so
   * the transaction goes on. {@code INSERT IGNORE} would also hide truncation and missing parents.
   */
  public static boolean unlessDuplicate(Runnable write) {
    try {
      write.run();
      return true;
    } catch (RuntimeException failure) {
      if (causedBy(failure, SqlErrors::isDuplicate)) {
        return false;
      }
      throw failure;
    }
  }

  /** No connection was to be had, or one broke (SQL state class 08). */
  static boolean isOutage(Throwable failure) {
    return causedBy(
        failure,
        error ->
            error instanceof SQLTransientConnectionException
                || String.valueOf(error.getSQLState()).startsWith("08")
                || "Connection is closed".equals(error.getMessage()));
  }

  static boolean isDeadlock(Throwable failure) {
    // The MySQL driver gives the same state to a wait that timed out, which must not be repeated.
    return causedBy(
        failure,
        error ->
            DEADLOCK.equals(error.getSQLState()) && error.getErrorCode() != MYSQL_LOCK_TIMEOUT);
  }

  static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private static boolean isDuplicate(SQLException error) {
    return error.getErrorCode() == MYSQL_DUPLICATE_KEY
        || H2_DUPLICATE_KEY.equals(error.getSQLState());
  }

  private static boolean causedBy(Throwable failure, Predicate<SQLException> test) {
    return causes(failure)
        .anyMatch(cause -> cause instanceof SQLException error && test.test(error));
  }
}
