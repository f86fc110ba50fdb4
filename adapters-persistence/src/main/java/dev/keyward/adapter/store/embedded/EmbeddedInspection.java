package dev.keyward.adapter.store.embedded;

import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Patience;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import org.h2.api.ErrorCode;

/** Looks into the file without writing to it, or asks the server that holds it. */
final class EmbeddedInspection {
  private static final String PRODUCT = "embedded";
  private static final String READ_ONLY = "TRACE_LEVEL_FILE=0;IFEXISTS=TRUE;ACCESS_MODE_DATA=r";

  private EmbeddedInspection() {}

  static Inspection of(EmbeddedEngine engine) throws SQLException {
    Path file = engine.folder().resolve("keyward.mv.db");
    if (!Disk.isWritable(engine.folder()) || (Files.exists(file) && !Files.isWritable(file))) {
      return new Inspection.Unusable(
          engine.describe("cannot be written: name a folder that this user owns"));
    }
    if (!Files.exists(file)) {
      return Inspection.empty(PRODUCT);
    }
    try (Connection connection = connectToRead(engine)) {
      return Inspection.of(connection, PRODUCT, Optional.empty());
    }
  }

  private static Connection connectToRead(EmbeddedEngine engine) throws SQLException {
    try {
      return DriverManager.getConnection(
          String.join(
              ";", "jdbc:h2:" + engine.location(), EmbeddedEngine.SESSION_OPTIONS, READ_ONLY),
          EmbeddedEngine.USER,
          "");
    } catch (SQLException failure) {
      if (failure.getErrorCode() != ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw failure;
      }
      return SharedEmbeddedEngine.of(engine).orElseThrow(() -> failure).connect(Patience.COMMAND);
    }
  }
}
