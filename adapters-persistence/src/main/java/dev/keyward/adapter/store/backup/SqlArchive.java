package dev.keyward.adapter.store.backup;

import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.adapter.store.engine.Stamp;
import dev.keyward.application.backup.StoreArchive;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secret.GivenSecrets;
import io.micronaut.data.connection.jdbc.advice.DelegatingDataSource;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;

/** Backups of the SQL store. They work on rows, so they hold whatever the other stores write. */
@Singleton
final class SqlArchive implements StoreArchive {
  static final String DRAFT_PREFIX = ".keyward-backup";

  private final DataSource pool;
  private final GivenSecrets secrets;

  SqlArchive(DataSource pool, GivenSecrets secrets) {
    this.pool = DelegatingDataSource.unwrapDataSource(pool);
    this.secrets = secrets;
  }

  /** Written aside and then moved, so that the name never stands for half a backup. */
  @Override
  public Outcome<Map<String, Long>> export(String location, Instant now) {
    Path file = Path.of(location);
    if (Files.exists(file)) {
      return Outcome.refused(BackupRefusal.FILE_EXISTS, file.toString());
    }
    try (Connection connection = pool.getConnection()) {
      // A temporary file is owner-only from its first moment.
      Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), DRAFT_PREFIX, ".tmp");
      try {
        Map<String, Long> counts = write(connection, draft, now);
        Files.move(draft, file);
        return Outcome.accepted(counts);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      return Outcome.refused(
          e instanceof FileAlreadyExistsException
              ? BackupRefusal.FILE_EXISTS
              : BackupRefusal.CANNOT_WRITE,
          file + ": " + Disk.reason(e));
    } catch (SQLException e) {
      throw new IllegalStateException("The database failed during the export", e);
    }
  }

  /** Checks the whole file first, and again while loading it, in one transaction. */
  @Override
  public Outcome<Map<String, Long>> restore(String location) {
    Path file = Path.of(location);
    try (Connection connection = pool.getConnection()) {
      int schema = Stamp.schema(connection);
      Optional<BackupRefusal> unfit = BackupReader.read(file, secrets, schema, line -> {});
      if (unfit.isPresent() || !isEmpty(connection)) {
        return Outcome.refused(unfit.orElse(BackupRefusal.NOT_EMPTY));
      }
      return load(connection, file, schema);
    } catch (IOException | UncheckedIOException e) {
      return Outcome.refused(BackupRefusal.CANNOT_READ, file + ": " + Disk.reason(e));
    } catch (SQLException e) {
      throw new IllegalStateException("The database failed during the restore", e);
    }
  }

  private Map<String, Long> write(Connection connection, Path draft, Instant now)
      throws IOException, SQLException {
    try (Writer out = Files.newBufferedWriter(draft);
        FileChannel disk = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      Map<String, Long> counts = BackupWriter.write(connection, out, secrets, now);
      out.flush();
      disk.force(true);
      return counts;
    }
  }

  private Outcome<Map<String, Long>> load(Connection connection, Path file, int schema)
      throws IOException, SQLException {
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate("DELETE FROM " + BackupFormat.INSTALLATION);
      RowLoader loader = new RowLoader(connection);
      Optional<BackupRefusal> changedMeanwhile = BackupReader.read(file, secrets, schema, loader);
      if (changedMeanwhile.isPresent()) {
        return Outcome.refused(changedMeanwhile.get());
      }
      Map<String, Long> counts = loader.finish();
      connection.commit();
      return Outcome.accepted(counts);
    } finally {
      connection.rollback();
    }
  }

  private static boolean isEmpty(Connection connection) throws SQLException {
    for (String table : BackupFormat.TABLES) {
      try (Statement statement = connection.createStatement();
          ResultSet rows = statement.executeQuery("SELECT 1 FROM " + table + " LIMIT 1")) {
        if (rows.next() && !table.equals(BackupFormat.INSTALLATION)) {
          return false;
        }
      }
    }
    return true;
  }
}
