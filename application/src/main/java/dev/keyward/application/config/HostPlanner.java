package dev.keyward.application.config;

import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.forwardauth.ListedHost;
import java.util.List;
import java.util.function.Supplier;

/** Compares the declared hosts with the stored ones. */
final class HostPlanner {
  private final ManageHosts hosts;

  HostPlanner(ManageHosts hosts) {
    this.hosts = hosts;
  }

  void plan(Config config, Plan plan) {
    for (DeclaredHost wanted : config.hosts()) {
      Supplier<Outcome<?>> save =
          () -> hosts.add(wanted.typed(), wanted.groups(), wanted.changes(), Actor.CONFIG_FILE);
      hosts
          .find(wanted.typed())
          .ifPresentOrElse(
              stored ->
                  plan.keep(
                      wanted.entry(),
                      keys(stored, wanted.listed()),
                      stored.equals(wanted.listed()) ? List.of() : List.of(save)),
              () -> plan.add(wanted.entry(), save));
    }
    for (Entry entry : plan.leaving(Entry.Kind.HOST)) {
      if (hosts.find(entry.id()).isPresent()) {
        plan.remove(entry, () -> hosts.remove(entry.id(), Actor.CONFIG_FILE));
      }
    }
  }

  private static List<String> keys(ListedHost stored, ListedHost wanted) {
    return new Differences<>(stored, wanted)
        .in("host", one -> one.host().allowsHttp())
        .in("group", one -> one.host().audience())
        .in("require", one -> one.options().requirement())
        .in("public-path", one -> one.options().publicPaths())
        .in("path-group", one -> one.options().pathRules())
        .in("preflights", one -> one.options().passesPreflights())
        .in("names", one -> one.options().sendsNames())
        .keys();
  }
}
