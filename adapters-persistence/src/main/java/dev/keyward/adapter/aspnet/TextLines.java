package dev.keyward.adapter.aspnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.movein.MoveInRefusal;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's lines, in UTF-8 or UTF-16, with or without a byte-order mark, or in a code page. Only
 * Windows-1252 is assumed without being named, and never silently.
 */
final class TextLines implements Closeable {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /**
   * No Western word has these, but Cyrillic, Greek or Chinese that is read as Windows-1252 does.
   */
  private static final Pattern ANOTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F\\u00A0]{4}");

  private final BufferedReader in;
  private final IntConsumer onWindows1252;
  private final boolean undecoded;
  private @Nullable Charset found;
  private int number;

  TextLines(Path file, CsvDialect dialect) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    bytes.mark(3);
    Optional<Charset> known =
        marked(bytes.read(), bytes.read(), bytes.read()).or(dialect::encoding);
    bytes.reset();
    this.undecoded = known.isEmpty();
    this.in = new BufferedReader(new InputStreamReader(bytes, known.orElse(ISO_8859_1)));
    this.onWindows1252 = line -> dialect.onWindows1252().accept(file, line);
  }

  /** Null at the end. */
  @Nullable String next() throws IOException {
    String read = in.readLine();
    if (read == null) {
      return null;
    }
    number++;
    String line = undecoded && !isAscii(read) ? decode(read.getBytes(ISO_8859_1)) : read;
    if (line.indexOf('\uFFFD') >= 0 || line.indexOf('\0') >= 0) {
      throw unreadable();
    }
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** Of the line that was read last. */
  int number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The first line beyond ASCII decides, and every later one must agree. */
  private String decode(byte[] bytes) {
    Charset charset = isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
    String line = new String(bytes, charset);
    boolean assumed = charset.equals(WINDOWS_1252);
    if ((found != null && !found.equals(charset))
        || (assumed && ANOTHER_SCRIPT.matcher(line).find())) {
      throw unreadable();
    }
    if (found == null && assumed) {
      onWindows1252.accept(number);
    }
    found = charset;
    return line;
  }

  private BadInput unreadable() {
    return new BadInput(MoveInRefusal.NOT_UNICODE, "line " + number);
  }

  private static boolean isAscii(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException other) {
      return false;
    }
  }

  private static Optional<Charset> marked(int first, int second, int third) {
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if ((first == 0xFE && second == 0xFF) || first == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return first == 0xEF && second == 0xBB && third == 0xBF ? Optional.of(UTF_8) : Optional.empty();
  }
}
