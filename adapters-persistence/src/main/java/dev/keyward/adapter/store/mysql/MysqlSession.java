package dev.keyward.adapter.store.mysql;

import dev.keyward.adapter.store.engine.Patience;
import dev.keyward.adapter.store.engine.UnfitDatabase;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the stores rely on in a session, whatever the server's own defaults are. */
final class MysqlSession {
  private static final String REQUIRED =
      String.join(
          ",",
          // The driver takes this for granted once it keeps the session's state itself.
          "autocommit=1",
          // Otherwise a COMMIT may begin a transaction that nobody ends, or hang up.
          "completion_type=NO_CHAIN",
          // Other modes cut values short, store '' as NULL, or change the grammar.
          "sql_mode='STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'",
          "foreign_key_checks=1",
          "unique_checks=1",
          "sql_auto_is_null=0",
          "sql_safe_updates=0",
          "sql_big_selects=1",
          "sql_select_limit=18446744073709551615");

  private static final String FITNESS =
      "SELECT @@read_only, @@innodb_read_only, @@log_bin AND @@sql_log_bin, @@binlog_format, DATABASE()";

  static final String READ_ONLY =
      "The server in KEYWARD_DB_URL is read-only, as a replica or a former primary is:"
          + " point the URL at the primary, or turn read_only off";
  static final String LOGS_STATEMENTS =
      "The server in KEYWARD_DB_URL has binlog_format=STATEMENT, under which InnoDB refuses"
          + " Keyward's writes: set it to ROW or MIXED";

  private MysqlSession() {}

  /**
   * The driver's {@code sessionVariables}, which it sets before it reads how to escape text. The
   * operator's own can change the waits, and nothing that is required.
   */
  static String variables(Patience patience, String operators) {
    long lockWait = patience.forLock.toSeconds();
    String waits =
        "innodb_lock_wait_timeout=%s,lock_wait_timeout=%s,wait_timeout=28800"
            .formatted(lockWait, lockWait);
    return Stream.of(waits, operators, REQUIRED)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(","));
  }

  /** Sets what MySQL and MariaDB have different names for. */
  static void prepare(Connection connection) throws SQLException {
    boolean mariadb = connection.getMetaData().getDatabaseProductVersion().contains("MariaDB");
    try (Statement statement = connection.createStatement()) {
      statement.execute(mariadb ? "SET max_statement_time=0" : "SET max_execution_time=0");
      // The call alone is not sent where the driver believes that the level is set already.
      statement.execute("SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED");
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      try (ResultSet row =
          statement.executeQuery(
              mariadb ? "SELECT @@tx_read_only" : "SELECT @@transaction_read_only")) {
        if (row.next() && isOn(row.getString(1))) {
          throw new UnfitDatabase(READ_ONLY);
        }
      }
    }
    requireWritable(connection);
  }

  /** A user with SUPER could write despite {@code read_only}, to a copy that others will drop. */
  static void requireWritable(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(FITNESS)) {
      row.next();
      if (isOn(row.getString(1)) || isOn(row.getString(2))) {
        throw new UnfitDatabase(READ_ONLY);
      }
      if (isOn(row.getString(3)) && row.getString(4).equals("STATEMENT")) {
        throw new UnfitDatabase(LOGS_STATEMENTS);
      }
      if (row.getString(5) == null) {
        throw new UnfitDatabase(
            "KEYWARD_DB_URL names no database: end it with one, as in " + MysqlUrl.EXAMPLE);
      }
    }
  }

  private static boolean isOn(String value) {
    return !value.equals("0") && !value.equals("OFF");
  }
}
