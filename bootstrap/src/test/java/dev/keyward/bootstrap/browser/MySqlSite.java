package dev.keyward.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;

/** A server on MySQL that the browser tests share. They make time pass by editing its rows. */
final class MySqlSite {
  private static final Map<String, String> DATABASE = Server.newMysqlDatabase();
  static final Server SERVER = Server.start(DATABASE);

  private MySqlSite() {}

  /** Moves the person's sessions into the past. */
  static void letPass(Duration time, Person person) {
    String sql =
        """
        UPDATE sessions
        SET started_at = started_at - ?, last_seen_at = last_seen_at - ?, expires_at = expires_at - ?
        WHERE account_id IN (SELECT id FROM accounts WHERE email = ?)
        """;
    try (Connection connection = connect();
        PreparedStatement update = connection.prepareStatement(sql)) {
      for (int column = 1; column <= 3; column++) {
        update.setLong(column, time.toMillis());
      }
      update.setString(4, person.email);
      assertThat(update.executeUpdate()).as("sessions aged").isPositive();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  static void execute(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      assertThat(statement.executeUpdate(sql)).as("rows changed").isPositive();
    }
  }

  /** Meanwhile, every signed-in request fails. */
  static void withoutSessionsTable(Runnable meanwhile) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute("RENAME TABLE sessions TO mislaid");
      try {
        meanwhile.run();
      } finally {
        statement.execute("RENAME TABLE mislaid TO sessions");
      }
    }
  }

  private static Connection connect() throws SQLException {
    return Sql.of(DATABASE).connect();
  }
}
