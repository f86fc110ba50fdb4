package dev.keyward.adapter.store.engine;

import java.util.Set;

/** The error codes of MySQL and MariaDB that are both acted on and explained. */
public final class MysqlCodes {
  public static final int TOO_MANY_CONNECTIONS = 1040;
  public static final int TOO_MANY_OF_THIS_USER = 1203;
  public static final int USER_LIMIT_REACHED = 1226;
  public static final int CANNOT_LOG_STATEMENT = 1665;
  private static final int OPTION_PREVENTS_STATEMENT = 1290;
  private static final int READ_ONLY_TRANSACTION = 1792;
  private static final int READ_ONLY_MODE = 1836;

  /** The connection is alive, and will refuse every write. */
  public static final Set<Integer> NO_WRITES =
      Set.of(
          OPTION_PREVENTS_STATEMENT, CANNOT_LOG_STATEMENT, READ_ONLY_TRANSACTION, READ_ONLY_MODE);

  static final Set<Integer> NO_CONNECTIONS =
      Set.of(TOO_MANY_CONNECTIONS, TOO_MANY_OF_THIS_USER, USER_LIMIT_REACHED);

  private MysqlCodes() {}
}
