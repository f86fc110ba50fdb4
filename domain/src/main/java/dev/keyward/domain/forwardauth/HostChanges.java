package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The options that an operator gives with a host. What opens the host must be given each time. The
 * rest stays as it is when empty, so a script that does not know an option cannot lift it.
 */
public record HostChanges(
    Optional<Requirement> requirement,
    List<String> publicPaths,
    Optional<List<String>> pathRules,
    boolean passesPreflights,
    Optional<Boolean> sendsNames) {
  public static final HostChanges NONE =
      new HostChanges(
          Optional.empty(),
          List.of(),
          Optional.empty(),
          /* passesPreflights= */ false,
          Optional.empty());

  public static HostChanges requiring(Requirement requirement) {
    return new HostChanges(
        Optional.of(requirement),
        List.of(),
        Optional.empty(),
        /* passesPreflights= */ false,
        Optional.empty());
  }

  public Outcome<HostOptions> applyTo(HostOptions before) {
    return Outcome.of(
        steps ->
            new HostOptions(
                requirement.orElse(before.requirement()),
                parseAll(steps, publicPaths, PathPrefix::parse),
                pathRules
                    .map(typed -> parseAll(steps, typed, PathRule::parse))
                    .orElse(before.pathRules()),
                passesPreflights,
                sendsNames.orElse(before.sendsNames())));
  }

  private static <T> List<T> parseAll(
      Steps steps, List<String> typed, Function<String, Outcome<T>> parser) {
    steps.require(typed.size() <= HostOptions.MAX_PATHS, ForwardAuthRefusal.TOO_MANY_PATHS);
    return typed.stream().map(parser).map(steps::take).distinct().toList();
  }
}
