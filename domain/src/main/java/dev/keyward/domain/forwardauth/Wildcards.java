package dev.keyward.domain.forwardauth;

import dev.keyward.domain.common.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names such as {@code *.apps.example.org}, which stand for every host below, at any depth. */
public final class Wildcards {
  static final String PREFIX = "*.";

  /** Top-level domains, the commonest registries below a country's, and ends of IP addresses. */
  private static final Pattern SHARED =
      Pattern.compile("[^.]+|(ac|co|com|edu|go|gov|ne|net|or|org)\\.[a-z]{2}|.*\\.[0-9]+");

  private Wildcards() {}

  /** The most specific wildcard that covers the name. */
  public static Optional<GuardedHost> closestTo(String name, List<GuardedHost> listed) {
    return listed.stream()
        .filter(host -> host.name().startsWith(PREFIX) && name.endsWith(host.name().substring(1)))
        .max(Comparator.comparingInt(host -> host.name().length()));
  }

  /** Every wildcard that could be listed and would cover the name, the closest first. */
  public static List<String> above(String name) {
    return IntStream.range(Math.max(0, name.length() + 1 - GuardedHost.MAX_LENGTH), name.length())
        .filter(at -> name.charAt(at) == '.')
        .mapToObj(dot -> PREFIX + name.substring(dot + 1))
        .toList();
  }

  static Outcome<GuardedHost> below(GuardedHost parent) {
    String name = PREFIX + parent.name();
    if (name.length() > GuardedHost.MAX_LENGTH) {
      return Outcome.refused(ForwardAuthRefusal.HOST_INVALID);
    }
    return SHARED.matcher(parent.name()).matches()
        ? Outcome.refused(ForwardAuthRefusal.HOST_IS_TOO_WIDE)
        : Outcome.accepted(new GuardedHost(name, parent.allowsHttp(), parent.audience()));
  }
}
