package dev.keyward.adapter.store.embedded;

import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.adapter.store.engine.Engine;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Patience;
import dev.keyward.adapter.store.engine.UnfitDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;

/** An H2 file that speaks MySQL's dialect. */
public final class EmbeddedEngine implements Engine {
  static final String USER = "sa";
  static final String SESSION_OPTIONS = "MODE=MySQL;DATABASE_TO_LOWER=TRUE;LOCK_TIMEOUT=20000";

  /** H2 reads a semicolon as the start of an option, and a backslash as a separator. */
  private static final Pattern UNUSABLE = Pattern.compile("[;\\\\\\p{Cc}]");

  private static final Duration TENDING_PAUSE = Duration.ofMillis(100);
  private static final String OPTIONS =
      String.join(
          ";",
          SESSION_OPTIONS,
          // A commit is in the file before it returns, so a killed process loses none.
          "WRITE_DELAY=0",
          // Each commit writes whole pages, which this makes about half as large.
          "COMPRESS=TRUE",
          // At a close, H2 would compact in the way that Compaction avoids.
          "MAX_COMPACT_TIME=0",
          // The trace file would quote the values of failed statements.
          "TRACE_LEVEL_FILE=0",
          // The file closes with the pool, and not while the last requests are being served.
          "DB_CLOSE_ON_EXIT=FALSE",
          "QUERY_CACHE_SIZE=64");

  static {
    // H2 reads this once, when it loads, and otherwise listens on every interface.
    System.setProperty("h2.bindAddress", "127.0.0.1");
  }

  private final Path folder;
  private final EmbeddedFile file;

  public EmbeddedEngine(Path folder) {
    this.folder = folder;
    this.file = new EmbeddedFile("jdbc:h2:" + location() + ";" + OPTIONS);
  }

  Path folder() {
    return folder;
  }

  String location() {
    return "file:" + SyncedFiles.nameOf(folder.resolve("keyward"));
  }

  @Override
  public Connection connect(Patience patience) throws SQLException {
    requireRoom();
    return file.connect();
  }

  @Override
  public void requireWritable(Connection connection) throws SQLException {
    requireRoom();
    if (!EmbeddedFile.isOpen(connection)) {
      throw new UnfitDatabase(
          describe("was closed after a failed write: check the disk and its quota"));
    }
  }

  /** The file would close with its last connection. */
  @Override
  public Duration connectionLifetime() {
    return Duration.ZERO;
  }

  @Override
  public Optional<String> flaw() {
    for (Path name : folder) {
      if (UNUSABLE.matcher(name.toString()).find()) {
        return Optional.of(
            "KEYWARD_DATA_DIR leads to a path with a semicolon, a backslash or a control character,"
                + " which the embedded database cannot use: choose another folder");
      }
    }
    return Optional.empty();
  }

  @Override
  public String explain(SQLException failure) {
    if (Disk.isFull(folder)) {
      return diskIsFull();
    }
    return describe(
        switch (failure.getErrorCode()) {
          case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
              "is in use by another process: stop that one, choose another folder,"
                  + " or share a MySQL server through KEYWARD_DB_URL";
          case ErrorCode.FILE_CORRUPTED_1, ErrorCode.FILE_VERSION_ERROR_1 ->
              "is damaged or of another version: move keyward.mv.db out of the folder, and run"
                  + " restore with your latest backup";
          default ->
              "cannot be opened (H2 error "
                  + failure.getErrorCode()
                  + "): check that this user may write there, that the disk has room"
                  + " and that keyward.mv.db is whole";
        });
  }

  @Override
  public Inspection inspect() throws SQLException {
    return EmbeddedInspection.of(this);
  }

  @Override
  public Optional<Path> localFolder() {
    return Optional.of(folder);
  }

  /** Keeps the file small, and lets commands reach it through this process. */
  @Override
  public Runnable host() {
    Runnable stopSharing = SharedEmbeddedEngine.share(this);
    Runnable stopTending = tend();
    return () -> {
      stopSharing.run();
      stopTending.run();
    };
  }

  @Override
  public Engine forCommand() {
    return isHeldElsewhere() ? SharedEmbeddedEngine.of(this).orElse(this) : this;
  }

  private boolean isHeldElsewhere() {
    if (flaw().isPresent()) {
      return false;
    }
    try {
      connect(Patience.COMMAND).close();
      return false;
    } catch (SQLException failure) {
      return failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
    }
  }

  /** Starts the upkeep of the file, and returns what stops it. */
  @SuppressWarnings("FutureReturnValueIgnored") // The job catches its own faults.
  private Runnable tend() {
    ScheduledExecutorService scheduler =
        Executors.newSingleThreadScheduledExecutor(job -> new Thread(job, "compaction"));
    long pause = TENDING_PAUSE.toMillis();
    scheduler.scheduleWithFixedDelay(file::tend, pause, pause, TimeUnit.MILLISECONDS);
    // An interrupt would close the file under H2.
    return scheduler::shutdown;
  }

  void requireRoom() throws UnfitDatabase {
    if (Disk.isFull(folder)) {
      throw new UnfitDatabase(diskIsFull());
    }
  }

  String describe(String state) {
    return "The database in KEYWARD_DATA_DIR (" + folder + ") " + state;
  }

  private String diskIsFull() {
    return "The disk of KEYWARD_DATA_DIR (" + folder + ") is full: free some space on it";
  }
}
