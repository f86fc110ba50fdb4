package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.Requirement;
import java.util.List;
import java.util.stream.Stream;

/**
 * What holds at a {@link GuardedHost} beyond its audience.
 *
 * @param passesPreflights whether a CORS preflight, which never has cookies, reaches the app
 * @param sendsNames whether the app is told the user name and the display name
 */
public record HostOptions(
    Requirement requirement,
    List<PathPrefix> publicPaths,
    List<PathRule> pathRules,
    boolean passesPreflights,
    boolean sendsNames) {
  /** Of public paths, and of path rules. */
  public static final int MAX_PATHS = 20;

  /** Those of a host that was listed before hosts had options. */
  public static final HostOptions NONE =
      new HostOptions(
          Requirement.NONE,
          List.of(),
          List.of(),
          /* passesPreflights= */ false,
          /* sendsNames= */ false);

  public static final HostOptions OF_NEW_HOST =
      new HostOptions(
          Requirement.NONE,
          List.of(),
          List.of(),
          /* passesPreflights= */ false,
          /* sendsNames= */ true);

  public HostOptions {
    publicPaths = List.copyOf(publicPaths);
    pathRules = List.copyOf(pathRules);
  }

  /** Where a public path and a rule overlap, the rule wins. */
  public boolean isPublic(AppUrl url) {
    return publicPaths.stream().anyMatch(path -> path.surelyHolds(url))
        && rulesAt(url).findAny().isEmpty();
  }

  public boolean admitsAt(AppUrl url, Account account) {
    return rulesAt(url).allMatch(rule -> rule.audience().admits(account));
  }

  private Stream<PathRule> rulesAt(AppUrl url) {
    return pathRules.stream().filter(rule -> rule.path().mayHold(url));
  }
}
