package dev.keyward.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.engine.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads the {@code _FILE} form of a setting, however an editor or a shell saved it. */
public final class SecretFile {
  private static final int MAX_BYTES = 64 * 1024;

  private SecretFile() {}

  /**
   * The text, without a byte-order mark or the line ends after it.
   *
   * @throws IllegalArgumentException with the fault and the cure, and none of the content
   */
  static String read(Path file) {
    String text = decode(file, bytesOf(file)).replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    if (text.isBlank()) {
      throw new IllegalArgumentException(file + " is empty. Put the value into it.");
    }
    return text.replaceFirst("[\r\n]+\\z", "");
  }

  /** For a command's option, which a fault then names. */
  public static String read(String option, Path file) {
    try {
      return read(file);
    } catch (IllegalArgumentException unusable) {
      throw new SettingException(option, String.valueOf(unusable.getMessage()));
    }
  }

  private static byte[] bytesOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IllegalArgumentException(
            file + " is too large. Name a file with the value alone.");
      }
      return bytes;
    } catch (IOException e) {
      // Without the path, which may be the secret itself, put here by mistake.
      throw new IllegalArgumentException(
          "cannot read the file (" + Disk.reason(e) + "). Check the path and its permissions.");
    }
  }

  private static String decode(Path file, byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
    Charset charset = start.matches("fffe|feff") ? StandardCharsets.UTF_16 : UTF_8;
    String text = new String(bytes, charset);
    if (text.contains("\uFFFD") || text.contains("\0")) {
      throw new IllegalArgumentException(
          file + " is not UTF-8 text. Save it as UTF-8, and write random bytes as base64.");
    }
    return text;
  }
}
