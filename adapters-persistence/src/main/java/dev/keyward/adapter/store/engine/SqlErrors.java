package dev.keyward.adapter.store.engine;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** Recognises the database errors that the stores expect. */
public final class SqlErrors {
  private static final int MYSQL_DUPLICATE_KEY = 1062;
  private static final int MYSQL_LOCK_TIMEOUT = 1205;
  private static final String H2_DUPLICATE_KEY = "23505";
  private static final String DEADLOCK = "40001";

  private static final Set<Integer> H2_OUT_OF_REACH =
      Set.of(
          ErrorCode.CONNECTION_BROKEN_1,
          ErrorCode.DATABASE_IS_CLOSED,
          ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
          ErrorCode.IO_EXCEPTION_1,
          ErrorCode.IO_EXCEPTION_2);
  private static final Set<Integer> H2_FILE_FAILED =
      Set.of(DataUtils.ERROR_WRITING_FAILED, DataUtils.ERROR_CLOSED);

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

  /** No connection was to be had, one broke (SQL state class 08), or one takes no writes. */
  public static boolean isOutage(Throwable failure) {
    return spoilsAllConnections(failure)
        || causedBy(
            failure,
            error ->
                error instanceof SQLTransientConnectionException
                    || String.valueOf(error.getSQLState()).startsWith("08")
                    || "Connection is closed".equals(error.getMessage()));
  }

  /** An outage, or a limit on connections: the fault is not that of a statement. */
  public static boolean keepsUsOut(Throwable failure) {
    return isOutage(failure)
        || causedBy(failure, error -> MysqlCodes.NO_CONNECTIONS.contains(error.getErrorCode()));
  }

  /** The pool's other connections still pass for valid, and would fail in the same way. */
  static boolean spoilsAllConnections(Throwable failure) {
    return causedBy(
            failure,
            error ->
                error instanceof UnfitDatabase
                    || MysqlCodes.NO_WRITES.contains(error.getErrorCode())
                    || H2_OUT_OF_REACH.contains(error.getErrorCode()))
        || causes(failure)
            .anyMatch(
                cause ->
                    cause instanceof MVStoreException error
                        && H2_FILE_FAILED.contains(error.getErrorCode()));
  }

  static boolean isLockTimeout(Throwable failure) {
    return causedBy(
        failure,
        error ->
            error.getErrorCode() == MYSQL_LOCK_TIMEOUT
                || error.getErrorCode() == ErrorCode.LOCK_TIMEOUT_1);
  }

  public static boolean isDeadlock(Throwable failure) {
    // The MySQL driver gives the same state to a wait that timed out, which must not be repeated.
    return causedBy(
        failure,
        error ->
            DEADLOCK.equals(error.getSQLState()) && error.getErrorCode() != MYSQL_LOCK_TIMEOUT);
  }

  /** The outermost first. */
  public static Stream<SQLException> in(Throwable failure) {
    return causes(failure).filter(SQLException.class::isInstance).map(SQLException.class::cast);
  }

  public static Stream<Throwable> causes(@Nullable Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private static boolean isDuplicate(SQLException error) {
    return error.getErrorCode() == MYSQL_DUPLICATE_KEY
        || H2_DUPLICATE_KEY.equals(error.getSQLState());
  }

  private static boolean causedBy(Throwable failure, Predicate<SQLException> test) {
    return in(failure).anyMatch(test);
  }
}
