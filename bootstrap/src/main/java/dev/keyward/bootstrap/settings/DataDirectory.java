package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;

/** The owner-only folder for the embedded database and the generated secret. Made on first use. */
final class DataDirectory {
  private static final String NAME = "KEYWARD_DATA_DIR";

  private final Path location;
  private final boolean mayWrite;

  DataDirectory(Variables variables, boolean mayWrite) {
    this.location =
        variables
            .parsed(NAME, Variables::path)
            .orElse(Path.of("data"))
            .toAbsolutePath()
            .normalize();
    this.mayWrite = mayWrite;
  }

  Container.KeptFolder holding(String content) {
    return new Container.KeptFolder(NAME, location, content);
  }

  Path open() {
    try {
      if (mayWrite) {
        // A symbolic link to a folder is a folder too.
        if (!Files.isDirectory(location)) {
          Files.createDirectories(location);
        }
        restrict(location, "rwx------");
      }
      return location;
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  ServerSecret generatedSecret() {
    Path file = open().resolve("secret");
    try {
      if (!Files.exists(file)) {
        if (!mayWrite) {
          // As the next start would, which then matches no existing data either.
          return new ServerSecret(newSecret());
        }
        generate(file);
      }
      return new ServerSecret(Files.readString(file).strip());
    } catch (IOException e) {
      throw unusable(e);
    } catch (IllegalArgumentException tooShort) {
      throw new SettingException(
          NAME,
          "the secret in "
              + file
              + " is damaged. Restore the file from a backup, or set KEYWARD_SECRET.");
    }
  }

  /** Written aside and then moved, so that a crash never leaves half a secret. */
  private static void generate(Path file) throws IOException {

    Path draft = Files.createTempFile(file.getParent(), "secret", ".tmp");
    try {
      restrict(draft, "rw-------");
      Files.writeString(
          draft, newSecret() + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file);
    } catch (FileAlreadyExistsException anotherProcessWasFirst) {
      // Its secret stands.
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String newSecret() {
    byte[] random = new byte[32];
    new SecureRandom().nextBytes(random);
    return Bytes.of(random).toBase64Url();
  }

  private static void restrict(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }

  private SettingException unusable(Exception cause) {
    return new SettingException(
        NAME,
        "cannot use "
            + location
            + " ("
            + Disk.reason(cause)
            + "). Name a folder that this user owns, on a disk that is not full.");
  }
}
