package dev.keyward.application.recovery;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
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
