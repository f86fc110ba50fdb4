package dev.keyward.bootstrap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** A look into a server's database, past the server. */
public record Sql(String url, String user, String password) {
  public static Sql of(Map<String, String> settings) {
    return new Sql(
        settings.get("KEYWARD_DB_URL"),
        settings.get("KEYWARD_DB_USER"),
        settings.get("KEYWARD_DB_PASSWORD"));
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url, user, password);
  }

  public long number(String query) {
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      assertThat(rows.next()).as(query).isTrue();
      return rows.getLong(1);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public void execute(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  public void awaitALockWait() {
    Eventually.holds(
        "something waits for a row",
        () ->
            number(
                    "SELECT `count` FROM information_schema.innodb_metrics WHERE name = 'lock_row_lock_current_waits'")
                > 0);
  }
}
