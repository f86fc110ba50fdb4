package dev.keyward.application.recovery;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.waysin.FreshStart;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.Optional;

/** The end of every recovery: everyone else is out, and its holder is in. */
public final class Readmission {
  private final Revocation revocation;
  private final Safeguards safeguards;
  private final SignInGate gate;
  private final AuditLog audit;
  private final FreshStart freshStart;
  private final AccountStore accounts;

  public Readmission(
      Revocation revocation,
      Safeguards safeguards,
      SignInGate gate,
      AuditLog audit,
      FreshStart freshStart,
      AccountStore accounts) {
    this.revocation = revocation;
    this.safeguards = safeguards;
    this.gate = gate;
    this.audit = audit;
    this.freshStart = freshStart;
    this.accounts = accounts;
  }

  /** The session stems from the new credential too. Call it with the account locked. */
  Outcome<Admission> admit(
      Account recovered, Recovery recovery, Ref newCredential, Browser browser) {
    Proof shown = recovery.proof();
    revocation.shutOut(recovered.id(), Optional.empty());
    Account account =
        safeguards.dropUnanswerableSecondFactor(
            recovery.startsAfresh()
                ? afresh(recovered, recovery, newCredential, browser)
                : recovered,
            browser);
    audit.write(EventKind.RECOVERED, account, "", browser);
    // Where the site requires a second factor, the new passkey may be the account's first.
    Proof proof =
        gate.needsSecondFactor(account, shown.method())
            ? shown.andEnrolled(newCredential)
            : new Proof(shown.method(), shown.origin().and(newCredential));
    return gate.admit(account, proof, Stay.THIS_VISIT, browser);
  }

  /** The address stays unproven if another account has come to own it since the link was sent. */
  private Account afresh(Account recovered, Recovery recovery, Ref newCredential, Browser browser) {
    Account bare = freshStart.keepOnly(newCredential, recovered);
    if (recovery.cameByMail() && accounts.update(bare.confirm())) {
      audit.write(EventKind.EMAIL_CONFIRMED, bare, "", browser);
      return bare.confirm();
    }
    accounts.update(bare);
    return bare;
  }
}
