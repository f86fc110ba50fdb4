package dev.keyward.application.requirement;

import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.forwardauth.Hosts;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.domain.account.Account;

/**
 * Everything that only a passkey opens. Whoever may enter one of them has their ways in guarded.
 */
public final class PasskeyOnlyPlaces implements PasskeyDemand {
  private final ClientStore clients;
  private final AppOptionsStore options;
  private final Hosts hosts;

  public PasskeyOnlyPlaces(ClientStore clients, AppOptionsStore options, Hosts hosts) {
    this.clients = clients;
    this.options = options;
    this.hosts = hosts;
  }

  @Override
  public boolean concerns(Account account) {
    return account.needsPasskey()
        || mayEnterAnApp(account)
        || hosts.anyThatRequiresPasskeyAdmits(account);
  }

  private boolean mayEnterAnApp(Account account) {
    return options.requiringPasskey().stream()
        .flatMap(id -> clients.find(id).stream())
        .anyMatch(app -> app.audience().admits(account));
  }
}
