package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.backup.StoreArchive;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secret.GivenSecrets;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A new, migrated database with its archive, and plain SQL to fill and inspect it. */
final class ArchivedStore implements AutoCloseable {
  static final String SECRET = "the secret that these backups are made under";

  private final Database database;
  private final ApplicationContext context;

  ArchivedStore(Database database, String secret) {
    assertThat(database.migrate()).isEmpty();
    this.database = database;
    context =
        ApplicationContext.builder()
            .deduceEnvironment(false)
            .properties(database.properties())
            .singletons(new GivenSecrets(new ServerSecret(secret), List.of()))
            .start();
  }

  static ArchivedStore on(String engine, Path scratch) throws IOException {
    if (engine.equals("H2")) {
      return new ArchivedStore(Database.embedded(Files.createTempDirectory(scratch, "h2")), SECRET);
    }
    DatabaseServer server =
        engine.equals("MySQL") ? SharedServers.mysql() : SharedServers.mariadb();
    return new ArchivedStore(
        Database.mysql(server.newDatabaseUrl(), server.user(), server.password()), SECRET);
  }

  Outcome<Map<String, Long>> export(Path file) {
    return context.getBean(StoreArchive.class).export(file.toString(), Instant.EPOCH);
  }

  Outcome<Map<String, Long>> restore(Path file) {
    return context.getBean(StoreArchive.class).restore(file.toString());
  }

  <T> T bean(Class<T> port) {
    return context.getBean(port);
  }

  Connection connect() throws SQLException {
    return database.connect();
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  static String newAccount(int number) {
    return "INSERT INTO accounts VALUES (X'%032x', X'00ff%08x', 'owner@example.org', X'00', NULL, NULL, TRUE, '', '', FALSE, %d)"
        .formatted(number, number, Long.MAX_VALUE - number);
  }

  /** What the database itself lists, less the record of its migrations. */
  List<String> tables() throws SQLException {
    List<String> tables = new ArrayList<>();
    try (Connection connection = connect();
        ResultSet found =
            connection
                .getMetaData()
                .getTables(connection.getCatalog(), connection.getSchema(), "%", null)) {
      while (found.next()) {
        tables.add(found.getString("TABLE_NAME"));
      }
    }
    tables.remove("flyway_schema_history");
    return tables;
  }

  /** Every row of every table, read without the backup's code. */
  List<List<Object>> rows() throws SQLException {
    List<List<Object>> all = new ArrayList<>();
    for (String table : tables()) {
      try (Connection connection = connect();
          Statement statement = connection.createStatement();
          ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
        while (rows.next()) {
          List<Object> row = new ArrayList<>(List.of(table));
          for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
            Object value = rows.getObject(column);
            row.add(value instanceof byte[] bytes ? Bytes.of(bytes) : value);
          }
          all.add(row);
        }
      }
    }
    return all;
  }

  @Override
  public void close() {
    context.close();
  }
}
