package dev.keyward.application.admin;

import dev.keyward.application.client.ClientStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.waysin.WaysIn;

/** What a new site's admin still has to do, as far as the records tell. */
public final class FirstSteps {
  private final WaysInLookup waysIn;
  private final ClientStore clients;
  private final HostStore hosts;

  public FirstSteps(WaysInLookup waysIn, ClientStore clients, HostStore hosts) {
    this.waysIn = waysIn;
    this.clients = clients;
    this.hosts = hosts;
  }

  /** Only what leads back to the admin pages counts: no password, and nothing untrusted. */
  public boolean needsSecondWayIn(Account admin) {
    WaysIn ways = waysIn.of(admin);
    boolean hasCodes = ways.recoveryCodes() > 0 && !ways.untrusted().contains(Ref.RECOVERY_CODES);
    return ways.trustedPasskeys().size() < 2 && !hasCodes;
  }

  public boolean needsFirstApp() {
    return clients.all().isEmpty() && hosts.all().isEmpty();
  }
}
