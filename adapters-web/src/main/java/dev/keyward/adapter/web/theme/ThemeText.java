package dev.keyward.adapter.web.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a theme's text file as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
final class ThemeText {
  private ThemeText() {}

  static String read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean utf16 = bytes.length >= 2 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
    try {
      String text =
          (utf16 ? StandardCharsets.UTF_16 : UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      if (text.indexOf('\0') < 0) {
        return text.replaceFirst("^\uFEFF", "");
      }
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(notUtf8(file), e);
    }
    throw new IllegalArgumentException(notUtf8(file));
  }

  /** People quote a value as they would in a shell. Quotes within a text stay. */
  static String unquoted(String value) {
    return value.strip().replaceFirst("^\"([^\"]*)\"$", "$1");
  }

  private static String notUtf8(Path file) {
    return file + " is not UTF-8. Save it in that encoding.";
  }
}
