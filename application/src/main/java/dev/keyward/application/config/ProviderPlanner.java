package dev.keyward.application.config;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compares the declared providers with the stored ones. An id or an issuer cannot be edited, so a
 * change of either is a removal and an addition.
 */
final class ProviderPlanner {
  private final ManageProviders providers;
  private final RemoveProvider removal;

  ProviderPlanner(ManageProviders providers, RemoveProvider removal) {
    this.providers = providers;
    this.removal = removal;
  }

  /** Those that were cut off still hold an id and an issuer, which the file may want. */
  void finishRemovals() {
    providers.list().stream().filter(Provider::closing).forEach(removal::finish);
  }

  void plan(Config config, Plan plan, Steps steps) {
    List<Entry> leaving = plan.leaving(Entry.Kind.PROVIDER);
    List<Provider> staying = new ArrayList<>();
    for (Provider stored : providers.list().stream().filter(one -> !one.closing()).toList()) {
      boolean replaced =
          config.providers().stream()
              .anyMatch(
                  wanted ->
                      wanted.id().equals(stored.id()) && !wanted.issuer().equals(stored.issuer()));
      if (replaced || leaving.contains(Entry.provider(stored.id()))) {
        planRemoval(stored, config, plan, steps);
      } else {
        staying.add(stored);
      }
    }
    for (ProviderDraft wanted : config.providers()) {
      Entry entry = Entry.provider(wanted.id());
      Optional<Provider> stored =
          staying.stream().filter(one -> one.issuer().equals(wanted.issuer())).findFirst();
      if (stored.isEmpty()) {
        plan.add(entry, () -> providers.addUnasked(wanted, Actor.CONFIG_FILE));
      } else {
        Plan.require(
            steps, stored.get().id().equals(wanted.id()), OutsideRefusal.ISSUER_TAKEN, entry);
        List<String> keys = keys(stored.get(), wanted);
        plan.keep(
            entry,
            keys,
            keys.isEmpty()
                ? List.of()
                : List.of(() -> providers.replace(wanted, Actor.CONFIG_FILE)));
      }
    }
  }

  private List<String> keys(Provider stored, ProviderDraft wanted) {
    ProviderDraft asStored =
        new ProviderDraft(
            stored.id(), stored.label(), stored.issuer(), stored.clientId(), Optional.empty());
    return new Differences<>(asStored, wanted)
        .in("client-id", ProviderDraft::clientId)
        .note("client-secret-file", !providers.hasSecret(stored, wanted.secret()))
        .in("label", ProviderDraft::label)
        .keys();
  }

  /**
   * What its logins have obtained ends after the commit, account by account, as with the command.
   * Until then its record must stay, so that the next start can finish a removal that is cut off.
   */
  private void planRemoval(Provider stored, Config config, Plan plan, Steps steps) {
    Entry entry = Entry.provider(stored.id());
    if (removal.affectsAnyone(stored)) {
      for (ProviderDraft wanted : config.providers()) {
        Plan.require(
            steps,
            !wanted.id().equals(stored.id()) && !wanted.issuer().equals(stored.issuer()),
            DeclaredRefusal.PROVIDER_IS_FIXED,
            Entry.provider(wanted.id()));
      }
      if (!config.retiredIssuers().contains(stored.issuer())) {
        steps.take(
            Outcome.refused(
                DeclaredRefusal.PROVIDER_IN_USE, entry.text() + ", " + stored.issuer()));
      }
      plan.remove(entry, () -> removal.close(stored, Actor.CONFIG_FILE));
    } else {
      plan.remove(entry, () -> removal.remove(stored, Actor.CONFIG_FILE));
    }
    // Also for an unused one: another node may link a first login before the commit.
    plan.afterCommit(() -> removal.finish(stored));
  }
}
