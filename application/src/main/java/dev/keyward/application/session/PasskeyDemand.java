package dev.keyward.application.session;

import dev.keyward.domain.account.Account;

/**
 * What the features that guard something know, and signing in must: who has something that only a
 * passkey opens.
 */
public interface PasskeyDemand {
  /** Whether the account may enter the admin pages, or anything else that requires a passkey. */
  boolean concerns(Account account);
}
