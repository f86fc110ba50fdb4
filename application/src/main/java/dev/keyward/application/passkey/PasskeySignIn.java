package dev.keyward.application.passkey;

import dev.keyward.application.account.Claims;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.Decoys;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.List;

/** Signs someone in by passkey, with or without an address typed first. */
public final class PasskeySignIn {
  private final AssertionCeremony ceremony;
  private final Claims claims;
  private final PasskeyStore passkeys;
  private final Decoys decoys;
  private final SignInGate gate;
  private final Transactions transactions;
  private final DeletedKeys deleted;

  public PasskeySignIn(
      AssertionCeremony ceremony,
      Claims claims,
      PasskeyStore passkeys,
      Decoys decoys,
      SignInGate gate,
      Transactions transactions,
      DeletedKeys deleted) {
    this.ceremony = ceremony;
    this.claims = claims;
    this.passkeys = passkeys;
    this.decoys = decoys;
    this.gate = gate;
    this.transactions = transactions;
    this.deleted = deleted;
  }

  /** Touches no store, since every view of the login page calls it. */
  public RequestOptions start(Browser browser) {
    return ceremony.start(ChallengePurpose.SIGN_IN, browser);
  }

  /** Does the same work, and gives the same kind of answer, whether or not the address is known. */
  public RequestOptions start(Browser browser, EmailAddress email) {
    List<CredentialHint> madeUp = decoys.of(email);
    AccountId owner = claims.holderOf(email).map(Account::id).orElse(AccountId.NOBODY);
    List<CredentialHint> real =
        CredentialHint.of(passkeys.ownedBy(owner).stream().filter(Passkey::signsInAlone).toList());
    return ceremony.start(ChallengePurpose.SIGN_IN, browser, email, real.isEmpty() ? madeUp : real);
  }

  public Outcome<Admission> finish(String posted, Stay stay, Browser browser) {
    return ceremony
        .read(posted)
        .then(
            assertion ->
                transactions
                    .runSignIn(assertion.credentialId(), () -> admit(assertion, stay, browser))
                    .either(Outcome::accepted, refusal -> explain(refusal, assertion)));
  }

  /**
   * A deleted key's refusal has its id as the detail, so that the browser can be told to forget it.
   */
  private Outcome<Admission> explain(Refusal refusal, Assertion assertion) {
    return refusal.reason().shownAs() == PasskeyRefusal.UNKNOWN && deleted.include(assertion)
        ? Outcome.refused(PasskeyRefusal.DELETED, assertion.credentialId().text())
        : new Outcome.Refused<>(refusal);
  }

  /**
   * The store may run this together with other sign-ins. It has a quick path for just the store
   * calls that are made here today, so a new one needs its own: see "The shared commit" in
   * docs/architecture.md.
   */
  private Outcome<Admission> admit(Assertion assertion, Stay stay, Browser browser) {
    return ceremony
        .finish(assertion, ChallengePurpose.SIGN_IN, browser)
        .then(owner -> gate.admit(owner, Proof.passkey(assertion.credentialId()), stay, browser));
  }
}
