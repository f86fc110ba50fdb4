package dev.keyward.application.session;

import dev.keyward.domain.account.Account;

/**
 * What sessions need to know of the credentials, whose features depend on this one. Internal: not a
 * port.
 */
public interface Holdings {

  /** As {@link WaysIn#secondFactorIsOn}, and mostly without a query. */
  boolean secondFactorIsOn(Account account);

  /** As {@link WaysIn#areGuardedByPasskey}, and mostly without a query. */
  boolean areGuardedByPasskey(Account account);
}
