package dev.keyward.application.passkey;

import dev.keyward.application.challenge.Challenges;
import dev.keyward.application.common.Time;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.session.Browser;
import java.util.List;

/** Asks a browser for a new passkey, and checks it (WebAuthn L3, 7.1). */
public final class RegistrationCeremony {
  /**
   * A verified credential whose account does not exist yet, and the handle that it was made for.
   */
  public record FirstPasskey(Credential credential, UserHandle handle) {}

  private record Answer(Challenge challenge, Credential credential) {}

  private final RelyingParty party;
  private final Challenges challenges;
  private final PasskeyVerifier verifier;
  private final Time time;
  private final KeyRing keys;

  public RegistrationCeremony(
      RelyingParty party,
      Challenges challenges,
      PasskeyVerifier verifier,
      Time time,
      KeyRing keys) {
    this.party = party;
    this.challenges = challenges;
    this.verifier = verifier;
    this.time = time;
    this.keys = keys;
  }

  public Outcome<CreationOptions> start(
      ChallengePurpose purpose, Browser browser, Account account) {
    return withRoomForOneMore(account)
        .map(
            held ->
                options(
                    purpose,
                    challenges.issue(purpose, browser, account.handle().bytes()),
                    account.handle(),
                    account.email(),
                    held));
  }

  /**
   * Stores the passkey. Call it in a transaction that has locked the account, so that the limit
   * holds.
   */
  public Outcome<Passkey> finish(
      String posted, ChallengePurpose purpose, Browser browser, Account account, Origin origin) {
    return Outcome.of(
        steps -> {
          Credential credential =
              steps.take(verify(posted, purpose, browser, account.handle().bytes())).credential();
          steps.take(withRoomForOneMore(account));
          PasskeyKind kind =
              purpose == ChallengePurpose.ADD_SECURITY_KEY
                  ? PasskeyKind.SECURITY_KEY
                  : PasskeyKind.PASSKEY;
          return steps.take(keys.add(credential, kind, account, origin));
        });
  }

  /**
   * The challenge's random part becomes the user handle, so that nothing is stored until the end.
   */
  public CreationOptions startSignUp(Browser browser, EmailAddress email) {
    Challenge challenge = challenges.issue(ChallengePurpose.SIGN_UP, browser, email.key());
    return options(
        ChallengePurpose.SIGN_UP, challenge, new UserHandle(challenge.nonce()), email, List.of());
  }

  /** Call it in a transaction, and then {@link #store} the credential. */
  public Outcome<FirstPasskey> finishSignUp(String posted, Browser browser, EmailAddress email) {
    return verify(posted, ChallengePurpose.SIGN_UP, browser, email.key())
        .map(
            answer ->
                new FirstPasskey(answer.credential(), new UserHandle(answer.challenge().nonce())));
  }

  public Outcome<Passkey> store(Credential credential, PasskeyKind kind, Account owner) {
    return keys.add(credential, kind, owner, Origin.UNKNOWN);
  }

  /**
   * Records a refused key as deleted, so that its device may be told. Call it as {@link #finish}.
   */
  boolean turnAway(String posted, Account account) {
    return verifier
        .readRegistration(posted)
        .ifAccepted()
        .filter(refused -> keys.turnAway(refused.credentialId(), account))
        .isPresent();
  }

  /** Spends the challenge, which must have been issued for this subject. */
  private Outcome<Answer> verify(
      String posted, ChallengePurpose purpose, Browser browser, Bytes subject) {
    return Outcome.of(
        steps -> {
          Registration registration = steps.take(verifier.readRegistration(posted));
          Challenge challenge =
              steps.take(challenges.spend(registration.challenge(), purpose, browser, subject));
          Expectation expected =
              new Expectation(party, challenge.bytes(), UserCheck.of(purpose), time.now());
          return new Answer(challenge, steps.take(verifier.verify(registration, expected)));
        });
  }

  private CreationOptions options(
      ChallengePurpose purpose,
      Challenge challenge,
      UserHandle user,
      EmailAddress email,
      List<Passkey> held) {
    return new CreationOptions(
        party,
        challenge,
        user,
        email,
        verifier.algorithms(),
        CredentialHint.of(held),
        UserCheck.of(purpose),
        verifier.wantsAttestation());
  }

  private Outcome<List<Passkey>> withRoomForOneMore(Account account) {
    List<Passkey> held = keys.of(account);
    return held.size() < Passkey.MAX_PER_ACCOUNT
        ? Outcome.accepted(held)
        : Outcome.refused(PasskeyRefusal.LIMIT_REACHED);
  }
}
