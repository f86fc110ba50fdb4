package dev.keyward.adapter.store.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Files in which each write is on the disk when it returns. H2 reuses space that a later write has
 * made stale, so after a power cut it needs them to have landed in order. Public for H2's sake.
 */
public final class SyncedFiles extends FilePathWrapper {
  private static final String SCHEME = "synced";

  static {
    FilePath.register(new SyncedFiles());
  }

  /** The name under which H2 opens the file in this way. */
  static String nameOf(Path file) {
    return SCHEME + ":" + file;
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    return mode.equals("rw") ? new FailStopChannel(super.open("rwd")) : super.open(mode);
  }
}
