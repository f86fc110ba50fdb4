package dev.keyward.application.recovery;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.session.SessionRefusal;

/**
 * A recovery link that is still good, and its account.
 *
 * @param proof what its holder has shown so far
 * @param mayAddPasskey false where that would be a phishable way to what needs a passkey
 */
public record Recovery(
    MailedLink link,
    Account account,
    Proof proof,
    boolean needsSecondFactor,
    boolean mayAddPasskey) {
  /**
   * Whether it ends all earlier credentials: its holder has shown none of them, and they may be
   * those of a stranger who registered this address elsewhere.
   */
  public boolean startsAfresh() {
    return account.hasUnprovenAddress()
        && link.purpose() != LinkPurpose.RECOVER_CLEARED
        && !needsSecondFactor;
  }

  /** An operator's link is passed on by hand, and says nothing about the mailbox. */
  boolean cameByMail() {
    return link.purpose() == LinkPurpose.RECOVER;
  }

  Outcome<Recovery> ready() {
    return needsSecondFactor
        ? Outcome.refused(SessionRefusal.SECOND_FACTOR_NEEDED)
        : Outcome.accepted(this);
  }

  Outcome<Recovery> readyForPasskey() {
    return ready()
        .then(
            ready ->
                mayAddPasskey
                    ? Outcome.accepted(this)
                    : Outcome.refused(SessionRefusal.TRUSTED_PASSKEY_NEEDED));
  }
}
