package dev.keyward.application.config;

import dev.keyward.application.client.ManageClients;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.declared.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Compares the declared apps with the stored ones. */
final class AppPlanner {
  private final ManageClients clients;

  AppPlanner(ManageClients clients) {
    this.clients = clients;
  }

  void plan(Config config, Plan plan, Steps steps) {
    for (Entry entry : plan.leaving(Entry.Kind.APP)) {
      ClientId id = new ClientId(entry.id());
      if (clients.find(id).ifAccepted().isPresent()) {
        plan.remove(entry, () -> clients.remove(id, Actor.CONFIG_FILE));
      }
    }
    for (DeclaredApp wanted : config.apps()) {
      Client client = wanted.app().client();
      Optional<App> stored = clients.find(client.id()).ifAccepted();
      if (stored.isEmpty()) {
        plan.add(
            wanted.entry(),
            () -> Outcome.accepted(clients.addAsIs(wanted.app(), Actor.CONFIG_FILE)));
      } else {
        Plan.require(
            steps,
            stored.get().client().isPublic() == client.isPublic(),
            ClientRefusal.KIND_IS_FIXED,
            wanted.entry());
        plan.keep(wanted.entry(), keys(stored.get(), wanted), edits(stored.get(), wanted));
      }
    }
  }

  private List<Supplier<Outcome<?>>> edits(App stored, DeclaredApp wanted) {
    Client client = wanted.app().client();
    ManageClients.Draft draft = ManageClients.Draft.of(wanted.app());
    List<Supplier<Outcome<?>>> calls = new ArrayList<>();
    if (!draft.equals(ManageClients.Draft.of(stored))) {
      calls.add(() -> clients.edit(client.id(), before -> draft, Actor.CONFIG_FILE));
    }
    // Not by digests: a secret that Keyward once made is stored under another than a chosen one.
    if (!stored.client().isProvenBy(wanted.secret())) {
      calls.add(
          () ->
              clients.replaceSecret(
                  client.id(), client.secretDigest().orElseThrow(), Actor.CONFIG_FILE));
    }
    return calls;
  }

  private static List<String> keys(App stored, DeclaredApp wanted) {
    Differences<App> differences =
        new Differences<>(stored, wanted.app())
            .in("name", one -> one.client().name())
            .note("client-secret-file", !stored.client().isProvenBy(wanted.secret()))
            .in("redirect-uri", one -> one.client().redirectUris())
            .in("logout-uri", one -> one.client().logoutUris())
            .in("group", one -> one.client().audience())
            .in("require", one -> one.options().requirement())
            .in("claims", one -> one.options().claims())
            .in("backchannel-logout-uri", one -> one.options().backChannelLogoutUri())
            .in("home-url", one -> one.options().homeUrl())
            .in("audience", one -> one.options().tokenAudience())
            .in("scope", one -> one.options().apiScopes());
    for (AppSwitch each : AppSwitch.values()) {
      differences.in(KebabCase.of(each.name()), one -> one.options().allow(each));
    }
    return differences.keys();
  }
}
