package dev.keyward.application.config;

import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.List;
import java.util.Optional;

/** A host as a config file wants it: what {@code host add} is given, and what that comes to. */
public record DeclaredHost(
    String typed, List<String> groups, HostChanges changes, ListedHost listed) {
  /** What the changes leave open gets its default, where the command would keep what is stored. */
  public static Outcome<DeclaredHost> of(
      String typed, List<String> groups, HostChanges given, RelyingParty keyward) {
    return Outcome.of(
        steps -> {
          GuardedHost host = steps.take(ManageHosts.describe(typed, groups, keyward));
          HostOptions options = steps.take(given.applyTo(HostOptions.OF_NEW_HOST));
          HostChanges whole =
              new HostChanges(
                  Optional.of(options.requirement()),
                  given.publicPaths(),
                  Optional.of(given.pathRules().orElse(List.of())),
                  options.passesPreflights(),
                  Optional.of(options.sendsNames()));
          return new DeclaredHost(typed, groups, whole, new ListedHost(host, options));
        });
  }

  public Entry entry() {
    return Entry.host(listed.host().name());
  }
}
