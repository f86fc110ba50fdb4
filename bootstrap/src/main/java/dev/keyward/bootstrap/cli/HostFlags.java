package dev.keyward.bootstrap.cli;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.forwardauth.HostChanges;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code host add} beyond its groups. */
final class HostFlags {
  /** In the spelling of the command line. */
  enum Required {
    passkey,
    none
  }

  @Option(
      names = "--require",
      paramLabel = "passkey|none",
      description = "Admit only logins with a passkey. Stays until changed.")
  @Nullable Required required;

  @Option(
      names = "--public-path",
      paramLabel = "PATH",
      description = "Let anyone open this path and those below it; may be repeated.")
  @Nullable List<String> publicPaths;

  @Option(
      names = "--path-group",
      paramLabel = "PATH=GROUP",
      description =
          "Admit only members there, as in /admin/=ops,owners; may be repeated. Stays until changed.")
  @Nullable List<String> pathGroups;

  @Option(names = "--no-path-groups", description = "Drop the path groups that the host has.")
  boolean noPathGroups;

  @Option(names = "--preflights", description = "Let CORS preflights through without a login.")
  boolean preflights;

  @Option(
      names = "--names",
      negatable = true,
      description = "Send Remote-Username and Remote-Name. On for a new host; stays until changed.")
  @Nullable Boolean names;

  HostChanges changes() {
    return new HostChanges(
        Optional.ofNullable(required)
            .map(given -> given == Required.passkey ? Requirement.PASSKEY : Requirement.NONE),
        Terminal.orNone(publicPaths),
        noPathGroups ? Optional.of(Terminal.orNone(pathGroups)) : Optional.ofNullable(pathGroups),
        preflights,
        Optional.ofNullable(names));
  }
}
