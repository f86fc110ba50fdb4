package dev.keyward.domain.account;

import dev.keyward.domain.common.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A group's name. Its letters are safe in a header, a token and a comma-separated list. */
public record GroupName(String text) {
  public static final GroupName ADMIN = new GroupName("admin");
  public static final int MAX_PER_HOLDER = 30;

  public static Outcome<GroupName> parse(String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    return text.matches("[a-z0-9][a-z0-9._-]{0,63}")
        ? Outcome.accepted(new GroupName(text))
        : Outcome.refused(AccountRefusal.GROUP_INVALID);
  }

  /**
   * Each entry holds one or more names between commas. A blank one is refused, since no group at
   * all means everyone.
   */
  public static Outcome<Set<GroupName>> parseAll(List<String> typed) {
    return Outcome.of(
        steps -> {
          Set<GroupName> groups =
              typed.stream()
                  .flatMap(entry -> Arrays.stream(entry.split(",", -1)))
                  .map(name -> steps.take(parse(name)))
                  .collect(Collectors.toSet());
          steps.require(groups.size() <= MAX_PER_HOLDER, AccountRefusal.TOO_MANY_GROUPS);
          return groups;
        });
  }

  public static List<String> sorted(Set<GroupName> groups) {
    return groups.stream().map(GroupName::text).sorted().toList();
  }

  /** For people to read. */
  public static String listed(Set<GroupName> groups) {
    return String.join(", ", sorted(groups));
  }
}
