package dev.keyward.application.setup;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;

/**
 * Makes the holder of the set-up link an admin with a passkey, and signs them in. The link vouches
 * for the address, and outranks the sign-up policy.
 */
public final class FirstAdmin {
  private final SetupLinks links;
  private final RegistrationCeremony ceremony;
  private final Founding founding;
  private final SignInGate gate;
  private final AuditLog audit;
  private final Transactions transactions;

  public FirstAdmin(
      SetupLinks links,
      RegistrationCeremony ceremony,
      Founding founding,
      SignInGate gate,
      AuditLog audit,
      Transactions transactions) {
    this.links = links;
    this.ceremony = ceremony;
    this.founding = founding;
    this.gate = gate;
    this.audit = audit;
    this.transactions = transactions;
  }

  /** Stores nothing, so a cancelled prompt leaves the link good. */
  public Outcome<CreationOptions> askForPasskey(String code, String typedEmail, Browser browser) {
    return links
        .check(code)
        .then(good -> EmailAddress.parse(typedEmail))
        .then(founding::requireFree)
        .map(email -> ceremony.startSignUp(browser, email));
  }

  public Outcome<Admission> withPasskey(
      String code, String typedEmail, String posted, Browser browser) {
    return transactions.attempt(
        steps -> {
          steps.take(links.check(code));
          EmailAddress email = steps.take(EmailAddress.parse(typedEmail));
          RegistrationCeremony.FirstPasskey first =
              steps.take(ceremony.finishSignUp(posted, browser, email));
          Account admin = steps.take(founding.open(first.handle(), email));
          Outcome<Passkey> key =
              ceremony
                  .store(first.credential(), PasskeyKind.PASSKEY, admin)
                  .then(
                      stored ->
                          links.spend()
                              ? Outcome.accepted(stored)
                              : Outcome.refused(AccountRefusal.LINK_INVALID));
          key.ifRefused().ifPresent(refusal -> founding.undo(admin));
          Proof proof = Proof.passkey(steps.take(key).id());
          founding.settle(admin);
          audit.write(EventKind.SITE_SET_UP, admin, "", browser);
          return steps.take(gate.admit(admin, proof, Stay.THIS_VISIT, browser));
        });
  }
}
