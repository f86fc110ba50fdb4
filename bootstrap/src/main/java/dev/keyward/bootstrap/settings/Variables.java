package dev.keyward.bootstrap.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The environment, read as people write it: padded, quoted, or set to nothing. */
final class Variables {
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");

  /** Each can also be given as a file, by this name with {@code _FILE}. */
  private static final Set<String> SECRETS =
      Set.of(
          "KEYWARD_SECRET",
          "KEYWARD_OLD_SECRET",
          "KEYWARD_DB_URL",
          "KEYWARD_DB_USER",
          "KEYWARD_DB_PASSWORD",
          "KEYWARD_SMTP_URL",
          "KEYWARD_SMTP_OAUTH_CLIENT_SECRET",
          "KEYWARD_METRICS_TOKEN");

  /** What Kubernetes adds to each pod for a Service whose name begins with "keyward". */
  private static final Pattern SERVICE_LINK =
      Pattern.compile(
          "(?s)\\w+_SERVICE_(HOST|PORT\\w*)=.*|\\w+_PORT_\\d+_(TCP|UDP|SCTP)\\w*=.*|\\w+_PORT=(tcp|udp|sctp)://.*");

  private final Map<String, String> environment;
  private final Set<String> known = new HashSet<>();
  private final Map<String, Optional<String>> fromFiles = new HashMap<>();

  Variables(Map<String, String> environment) {
    this.environment = new TreeMap<>(environment);
    this.environment
        .entrySet()
        .removeIf(
            entry ->
                !entry.getKey().startsWith("KEYWARD_")
                    || SERVICE_LINK.matcher(entry.getKey() + "=" + entry.getValue()).matches());
  }

  Optional<String> text(String name) {
    return verbatim(name).flatMap(Variables::tidy);
  }

  static Optional<String> tidy(String value) {
    return Optional.of(unquote(value.strip())).filter(text -> !text.isEmpty());
  }

  /** For passwords, where a space or a quote may be meant. */
  Optional<String> verbatim(String name) {
    known.add(name);
    Optional<String> direct =
        Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    String fileForm = name + "_FILE";
    if (!SECRETS.contains(name) || text(fileForm).isEmpty()) {
      return direct;
    }
    if (direct.isPresent()) {
      throw new SettingException(name, "is set together with " + fileForm + ". Unset one of them.");
    }
    // A pipe can be read only once.
    return fromFiles.computeIfAbsent(
        name, first -> parsed(fileForm, file -> SecretFile.read(path(file))));
  }

  /** Entries between commas or spaces. */
  List<String> list(String name) {
    return Arrays.stream(text(name).orElse("").split("[,\\s]+"))
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  /** As a shell would read it, since a service manager or an env file leaves the tilde alone. */
  static Path path(String typed) {
    return ProcessText.path(
        unquote(typed.strip())
            .replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home"))));
  }

  /** Like {@link #parsed}, for each entry of a {@link #list}. */
  <T> List<T> parsedList(String name, Function<String, T> parser) {
    return parsed(name, text -> list(name).stream().map(Variables::unquote).map(parser).toList())
        .orElse(List.of());
  }

  Optional<Boolean> isOn(String name) {
    return parsed(
        name,
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "on", "true", "yes", "1" -> true;
              case "off", "false", "no", "0" -> false;
              default -> throw new IllegalArgumentException("must be on or off.");
            });
  }

  /** Turns the parser's IllegalArgumentException, which gives fault and cure, into a stop. */
  <T> Optional<T> parsed(String name, Function<String, T> parser) {
    try {
      return text(name).map(parser);
    } catch (IllegalArgumentException wrong) {
      String message = String.valueOf(wrong.getMessage());
      throw message.startsWith(name)
          ? new SettingException(message)
          : new SettingException(name, message);
    }
  }

  /** Of names that were never asked for, most likely typing errors, and of garbled values. */
  List<String> warnings() {
    return environment.entrySet().stream()
        .flatMap(
            entry ->
                known.contains(entry.getKey())
                    ? ProcessText.warningAbout(entry.getKey(), entry.getValue()).stream()
                    : Stream.of(
                        entry.getKey() + " is not a setting and is ignored. Check its spelling."))
        .toList();
  }

  private static String unquote(String value) {
    Matcher quoted = QUOTED.matcher(value);
    return quoted.matches() ? quoted.group(2).strip() : value;
  }
}
