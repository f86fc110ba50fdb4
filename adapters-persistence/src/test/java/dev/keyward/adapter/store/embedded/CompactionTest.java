package dev.keyward.adapter.store.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.store.fs.Recorder;
import org.h2.store.fs.rec.FilePathRec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Copies the file after every single write, as a kill at that moment would leave it. Each copy is
 * opened twice, since some damage shows only after the first clean close.
 */
class CompactionTest {
  private static final int ROUNDS = 600;

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final List<String> losses = new ArrayList<>();
  private long acknowledged;

  @AfterEach
  void stopRecording() {
    FilePathRec.setRecorder(null);
  }

  @Test
  void theFileShrinksAndAKillAtAnyWriteLosesNoCommit() throws Exception {
    FilePathRec.register();
    try (Connection connection = open("rec:" + folder.resolve("live"));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE counter AS SELECT 0 AS commits");
      statement.execute("CREATE TABLE entries (id BIGINT PRIMARY KEY, text VARCHAR(2000))");
      Compaction compaction = compactionOf(connection);
      connection.setAutoCommit(false);
      FilePathRec.setRecorder(this::afterWrite);

      for (int round = 1; round <= ROUNDS; round++) {
        change(statement, round);
        connection.commit();
        acknowledged++;
        if (round % 10 == 0) {
          compaction.step();
        }
      }
      FilePathRec.setRecorder(null);

      assertThat(losses).isEmpty();
      assertThat(Files.size(folder.resolve("live.mv.db"))).isLessThan(2 * 1024 * 1024);
    }
  }

  /** Commits that leave nothing behind, commits that do, and a purge that leaves holes. */
  private void change(Statement statement, int round) throws SQLException {
    statement.execute("UPDATE counter SET commits = commits + 1");
    for (int row = 0; round % 3 == 0 && row < 4; row++) {
      statement.execute("INSERT INTO entries VALUES (" + random.nextLong() + ", SPACE(1500))");
    }
    if (round == ROUNDS - 100) {
      statement.execute("DELETE FROM entries WHERE MOD(id, 20) <> 0");
    }
  }

  private void afterWrite(int operation, String file, byte[] data, long position) {
    if (operation != Recorder.WRITE && operation != Recorder.TRUNCATE) {
      return;
    }
    try {
      Files.copy(
          folder.resolve("live.mv.db"),
          folder.resolve("copy.mv.db"),
          StandardCopyOption.REPLACE_EXISTING);
      try (Connection first = open(folder.resolve("copy").toString())) {
        compactionOf(first);
      }
      try (Connection copy = open(folder.resolve("copy").toString());
          Statement statement = copy.createStatement();
          ResultSet row =
              statement.executeQuery(
                  "SELECT commits, (SELECT SUM(LENGTH(text)) FROM entries) FROM counter")) {
        if (!row.next() || row.getLong(1) < acknowledged) {
          losses.add(row.getLong(1) + " of " + acknowledged + " commits");
        }
      }
    } catch (IOException | SQLException e) {
      losses.add("after " + acknowledged + " commits: " + e);
    }
  }

  private static Compaction compactionOf(Connection connection) {
    SessionLocal session = (SessionLocal) ((JdbcConnection) connection).getSession();
    return new Compaction(session.getDatabase().getStore().getMvStore());
  }

  private static Connection open(String name) throws SQLException {
    return DriverManager.getConnection(
        "jdbc:h2:file:" + name + ";TRACE_LEVEL_FILE=0;WRITE_DELAY=0;MAX_COMPACT_TIME=0");
  }
}
