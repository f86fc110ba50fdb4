package dev.keyward.adapter.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** A config file's text, however an editor has saved it. */
final class FileText {
  private static final int MAX_BYTES = 1024 * 1024;

  private FileText() {}

  static String read(Path file) {
    return decode(bytesOf(file));
  }

  static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(Math.max(0, index)).filter(c -> c == '\n').count();
  }

  private static byte[] bytesOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new Mistake(Mistake.NO_LINE, "It is larger than 1 MiB.");
      }
      return bytes;
    } catch (IOException e) {
      String reason =
          e instanceof NoSuchFileException
              ? "no such file"
              : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new Mistake(
          Mistake.NO_LINE,
          "It cannot be read (" + reason + "). Check the path and its permissions.");
    }
  }

  private static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
    String text =
        new String(bytes, start.matches("fffe|feff") ? StandardCharsets.UTF_16 : UTF_8)
            .replaceFirst("^\uFEFF+", "")
            .replaceAll("\r\n?", "\n");
    int garbled = text.replace('\0', '\uFFFD').indexOf('\uFFFD');
    if (garbled >= 0) {
      throw new Mistake(lineAt(text, garbled), "This is not UTF-8 text. Save the file as UTF-8.");
    }
    return text;
  }
}
