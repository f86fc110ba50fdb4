package dev.keyward.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.common.PlainText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The environment and the arguments, as UTF-8 where the locale has no letters for them. Under the
 * locale C, which services and containers often get, Java turns each byte above 127 into U+FFFD.
 */
public final class ProcessText {
  private static final String UNREADABLE = "\uFFFD";
  private static final String CURE = "Use UTF-8, and set LC_ALL=C.UTF-8.";

  private ProcessText() {}

  static Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    if (environment.values().stream().anyMatch(ProcessText::isGarbled)) {
      for (String entry : entriesOf("environ")) {
        String[] nameAndValue = entry.split("=", 2);
        if (nameAndValue.length == 2) {
          environment.computeIfPresent(
              nameAndValue[0], (name, read) -> repair(read, nameAndValue[1]));
        }
      }
    }
    return environment;
  }

  /** Throws a {@link SettingException} for one that stays unreadable, and would be stored so. */
  public static String[] arguments(String[] read) {
    if (Stream.of(read).noneMatch(ProcessText::isGarbled)) {
      return read;
    }
    List<String> commandLine = entriesOf("cmdline");
    int first = commandLine.size() - read.length;
    String[] repaired = new String[read.length];
    for (int i = 0; i < read.length; i++) {
      repaired[i] = first < 0 ? read[i] : repair(read[i], commandLine.get(first + i));
      if (isGarbled(repaired[i])) {
        throw new SettingException("Argument " + (i + 1) + " has unreadable characters. " + CURE);
      }
    }
    return repaired;
  }

  /**
   * Java can name no file that its locale has no letters for.
   *
   * @throws IllegalArgumentException with the fault and the cure
   */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException unnameable) {
      throw new IllegalArgumentException(
          "the path " + PlainText.clip(text, 200) + " cannot be used under this locale. " + CURE,
          unnameable);
    }
  }

  static Optional<String> warningAbout(String name, String value) {
    return isGarbled(value)
        ? Optional.of(name + " has unreadable characters. " + CURE)
        : Optional.empty();
  }

  static boolean isGarbled(String text) {
    return text.contains(UNREADABLE);
  }

  /** Only where the bytes are those that Java saw, which an argument file would upset. */
  private static String repair(String read, String asUtf8) {
    String asAscii = new String(asUtf8.getBytes(UTF_8), StandardCharsets.US_ASCII);
    return !isGarbled(asUtf8) && asAscii.equals(read) ? asUtf8 : read;
  }

  /** Empty on a system other than Linux. */
  private static List<String> entriesOf(String file) {
    try {
      String text = new String(Files.readAllBytes(Path.of("/proc/self", file)), UTF_8);
      return List.of(text.replaceFirst("\0\\z", "").split("\0", -1));
    } catch (IOException unavailable) {
      return List.of();
    }
  }
}
