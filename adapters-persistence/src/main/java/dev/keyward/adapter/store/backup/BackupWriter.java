package dev.keyward.adapter.store.backup;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.keyward.adapter.store.engine.Stamp;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secret.GivenSecrets;
import java.io.IOException;
import java.io.Writer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Streams every table into a backup. */
final class BackupWriter {
  private final Writer out;
  private final BackupFormat format;

  private BackupWriter(Writer out, ServerSecret secret) {
    this.out = out;
    this.format = new BackupFormat(secret);
  }

  /** Seals the file under the secret of that very moment, since a rotation may be under way. */
  static Map<String, Long> write(
      Connection connection, Writer out, GivenSecrets secrets, Instant now)
      throws IOException, SQLException {
    boolean embedded = connection.getMetaData().getDatabaseProductName().equals("H2");
    // Each engine's level for one snapshot of all tables that holds no writer up.
    connection.setTransactionIsolation(
        embedded ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
    connection.setAutoCommit(false);
    int schema = Stamp.schema(connection);
    ServerSecret secret =
        Stamp.mark(connection, schema)
            .map(mark -> secrets.withMark(mark.bytes()))
            .orElse(Optional.of(secrets.wanted()))
            .orElseThrow(() -> new IllegalStateException("The secret has just been changed"));
    return new BackupWriter(out, secret).write(connection, embedded, schema, now);
  }

  private Map<String, Long> write(Connection connection, boolean embedded, int schema, Instant now)
      throws IOException, SQLException {
    line(
        BackupFormat.JSON
            .createObjectNode()
            .put("format", BackupFormat.NAME)
            .put("version", BackupFormat.VERSION)
            .put("schema", schema)
            .put("createdAt", now.toString())
            .put("secretCheck", format.secretCheck()));
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String table : BackupFormat.TABLES) {
      try (Statement statement = connection.createStatement()) {
        // The value that makes Connector/J hand over one row at a time.
        statement.setFetchSize(embedded ? 1000 : Integer.MIN_VALUE);
        try (ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
          counts.put(table, write(table, rows));
        }
      }
    }
    connection.rollback();
    line(Map.of("seal", format.seal()));
    return counts;
  }

  private long write(String table, ResultSet rows) throws IOException, SQLException {
    ResultSetMetaData shape = rows.getMetaData();
    var head = BackupFormat.JSON.createObjectNode().put("table", table);
    ArrayNode columns = head.putArray("columns");
    for (int column = 1; column <= shape.getColumnCount(); column++) {
      columns.add(shape.getColumnLabel(column));
    }
    line(head);
    long count = 0;
    for (; rows.next(); count++) {
      ArrayNode row = BackupFormat.JSON.createArrayNode();
      for (int column = 1; column <= columns.size(); column++) {
        row.addPOJO(rows.getObject(column));
      }
      line(row);
    }
    return count;
  }

  private void line(Object value) throws IOException {
    String line = BackupFormat.JSON.writeValueAsString(value);
    format.count(line);
    out.append(line).append('\n');
  }
}
