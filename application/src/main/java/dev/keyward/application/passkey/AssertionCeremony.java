package dev.keyward.application.passkey;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.challenge.Challenges;
import dev.keyward.application.common.Time;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.attestation.AttestationRefusal;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Decoys;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.session.Browser;
import java.util.List;
import java.util.Optional;

/** Asks a browser to prove that it holds a passkey, and checks the proof (WebAuthn L3, 7.2). */
public final class AssertionCeremony {
  private record Held(Passkey passkey, Optional<Account> owner) {}

  private final RelyingParty party;
  private final Challenges challenges;
  private final PasskeyVerifier verifier;
  private final PasskeyStore passkeys;
  private final AccountStore accounts;
  private final AuditLog audit;
  private final Time time;

  public AssertionCeremony(
      RelyingParty party,
      Challenges challenges,
      PasskeyVerifier verifier,
      PasskeyStore passkeys,
      AccountStore accounts,
      AuditLog audit,
      Time time) {
    this.party = party;
    this.challenges = challenges;
    this.verifier = verifier;
    this.passkeys = passkeys;
    this.accounts = accounts;
    this.audit = audit;
    this.time = time;
  }

  /** For any discoverable passkey. Touches no store. */
  RequestOptions start(ChallengePurpose purpose, Browser browser) {
    return new RequestOptions(
        party,
        challenges.issue(purpose, browser, Challenges.ANYONE),
        List.of(),
        UserCheck.of(purpose));
  }

  /** For the passkeys of one address. */
  RequestOptions start(
      ChallengePurpose purpose, Browser browser, EmailAddress user, List<CredentialHint> allow) {
    return new RequestOptions(
        party, challenges.issue(purpose, browser, user.key()), allow, UserCheck.of(purpose));
  }

  /** For an account that is already known. */
  public Outcome<RequestOptions> start(ChallengePurpose purpose, Browser browser, Account account) {
    return start(purpose, browser, account, passkeys.ownedBy(account.id()));
  }

  /** For some of an account's keys. */
  public Outcome<RequestOptions> start(
      ChallengePurpose purpose, Browser browser, Account account, List<Passkey> keys) {
    List<Passkey> usable = keys.stream().filter(key -> key.serves(purpose)).toList();
    return usable.isEmpty()
        ? Outcome.refused(PasskeyRefusal.NONE_HELD)
        : Outcome.accepted(start(purpose, browser, account.email(), CredentialHint.of(usable)));
  }

  /**
   * Accepts only this account's keys, and returns the one that was used. Call it in a transaction.
   */
  public Outcome<CredentialId> finish(
      String posted, ChallengePurpose purpose, Browser browser, Account account) {
    return Outcome.of(
        steps -> {
          Assertion assertion = steps.take(read(posted));
          Account owner = steps.take(finish(assertion, purpose, browser));
          steps.require(owner.id().equals(account.id()), ChallengeRefusal.OTHER_USER);
          return assertion.credentialId();
        });
  }

  /** Touches no store. */
  Outcome<Assertion> read(String posted) {
    return verifier.readAssertion(posted);
  }

  /** The account whose passkey made the assertion. Call it in a transaction. */
  Outcome<Account> finish(Assertion assertion, ChallengePurpose purpose, Browser browser) {
    return Outcome.of(
        steps -> {
          Challenge challenge =
              steps.take(challenges.open(assertion.challenge(), purpose, browser));
          Expectation expected =
              new Expectation(party, challenge.bytes(), UserCheck.of(purpose), time.now());
          Optional<Held> held = lock(assertion.credentialId());
          steps.take(challenges.spend(challenge));
          Outcome<Account> owner =
              held.map(known -> use(known, assertion, challenge, purpose, expected, browser))
                  .orElseGet(() -> refuseUnknown(assertion, expected));
          return steps.take(
              audit.noting(held.map(known -> known.passkey().owner()), browser, owner));
        });
  }

  /**
   * The account too, so that no session slips past a disabling or a recovery that ends all others.
   */
  private Optional<Held> lock(CredentialId id) {
    // Whatever changes an account locks it before its passkeys, and the other order would deadlock.
    Optional<Account> owner = passkeys.find(id).map(Passkey::owner).flatMap(accounts::lock);
    return passkeys
        .lock(id)
        .map(key -> new Held(key, owner.filter(locked -> locked.id().equals(key.owner()))));
  }

  /**
   * Makes the checks that a known key gets, so that neither the answer nor its time gives a decoy
   * away.
   */
  private Outcome<Account> refuseUnknown(Assertion assertion, Expectation expected) {
    return new Outcome.Refused<>(
        verifier
            .verify(assertion, Decoys.PUBLIC_KEY, expected)
            .ifRefused()
            .filter(refusal -> refusal.reason() != PasskeyRefusal.WRONG_SIGNATURE)
            .orElseGet(() -> new Refusal(PasskeyRefusal.UNKNOWN, assertion.credentialId().text())));
  }

  private Outcome<Account> use(
      Held held,
      Assertion assertion,
      Challenge challenge,
      ChallengePurpose purpose,
      Expectation expected,
      Browser browser) {
    Passkey passkey = held.passkey();
    return Outcome.of(
        steps -> {
          AuthenticatorState state =
              steps
                  .take(verifier.verify(assertion, passkey.credential().publicKey(), expected))
                  .following(passkey.credential().state());
          steps.require(verifier.syncPolicy().accepts(state), AttestationRefusal.SYNCED);
          steps.require(passkey.serves(purpose), PasskeyRefusal.SECOND_FACTOR_ONLY);
          Account owner = steps.take(held.owner(), AccountRefusal.GONE);
          requireOwner(steps, owner, assertion, challenge);
          passkeys.update(steps.take(passkey.recordUse(state, expected.now())));
          if (passkey.counterWentBack(state)) {
            audit.write(EventKind.COUNTER_WENT_BACK, owner, passkey.label(), browser);
          }
          return owner;
        });
  }

  /** The user handle may be left out only when the user was named at the start. */
  private void requireOwner(Steps steps, Account owner, Assertion assertion, Challenge challenge) {
    boolean named = !challenges.wasIssuedFor(challenge, Challenges.ANYONE);
    steps.require(
        !named || challenges.wasIssuedFor(challenge, owner.email().key()),
        ChallengeRefusal.OTHER_USER);
    steps.require(
        assertion.userHandle().map(owner.handle()::answersTo).orElse(named),
        PasskeyRefusal.WRONG_USER_HANDLE);
  }
}
