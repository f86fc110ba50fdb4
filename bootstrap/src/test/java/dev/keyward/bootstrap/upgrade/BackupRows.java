package dev.keyward.bootstrap.upgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a backup as docs/backup.md describes it. */
final class BackupRows {
  private BackupRows() {}

  record Row(String table, Map<String, JsonNode> values) {
    /** The later row may have gained columns. */
    boolean isKeptIn(Row later) {
      return table.equals(later.table) && later.values.entrySet().containsAll(values.entrySet());
    }

    boolean hasLapsed(Instant now) {
      JsonNode expiry = values.get("expires_at");
      return expiry != null && expiry.isNumber() && expiry.asLong() <= now.toEpochMilli();
    }
  }

  static List<Row> in(Path backup) throws IOException {
    List<Row> rows = new ArrayList<>();
    JsonNode heading = JsonMapper.shared().missingNode();
    for (String text : Files.readAllLines(backup)) {
      JsonNode line = JsonMapper.shared().readTree(text);
      if (line.isArray()) {
        rows.add(row(heading, line));
      } else {
        heading = line;
      }
    }
    return rows;
  }

  private static Row row(JsonNode heading, JsonNode line) {
    Map<String, JsonNode> values = new HashMap<>();
    for (int column = 0; column < line.size(); column++) {
      values.put(heading.get("columns").get(column).asString(), line.get(column));
    }
    String table = heading.get("table").asString();
    if (table.equals("queued_mail")) {
      // A running server rewrites these with each try at delivery.
      values.keySet().removeAll(List.of("attempts", "due_at", "last_error"));
    }
    return new Row(table, values);
  }
}
