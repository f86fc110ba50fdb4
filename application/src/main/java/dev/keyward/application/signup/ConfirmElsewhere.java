package dev.keyward.application.signup;

import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.application.waysin.FreshStart;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import java.util.List;
import java.util.Optional;

/**
 * Confirms a sign-up outside the browser that began it. A stranger may have begun it, so this takes
 * the account's credential, or a new one that replaces all that the account had.
 */
public final class ConfirmElsewhere {
  private final ConfirmSignUp signUps;
  private final Passwords passwords;
  private final AssertionCeremony assertions;
  private final RegistrationCeremony registrations;
  private final KeyRing keys;
  private final PasskeyDemand demand;
  private final FreshStart freshStart;

  public ConfirmElsewhere(
      ConfirmSignUp signUps,
      Passwords passwords,
      AssertionCeremony assertions,
      RegistrationCeremony registrations,
      KeyRing keys,
      PasskeyDemand demand,
      FreshStart freshStart) {
    this.signUps = signUps;
    this.passwords = passwords;
    this.assertions = assertions;
    this.registrations = registrations;
    this.keys = keys;
    this.demand = demand;
    this.freshStart = freshStart;
  }

  public Outcome<Confirmed> withPassword(String code, Password password, Browser browser) {
    return account(code)
        .then(account -> passwords.check(password, account))
        .then(
            proven ->
                signUps.confirm(
                    code,
                    browser,
                    (steps, pending) ->
                        new ConfirmSignUp.Proven(pending.account(), Proof.PASSWORD)));
  }

  public Outcome<RequestOptions> askForPasskey(String code, Browser browser) {
    return account(code)
        .then(account -> assertions.start(ChallengePurpose.CONFIRM_SIGN_UP, browser, account));
  }

  public Outcome<Confirmed> withPasskey(String code, String posted, Browser browser) {
    return signUps.confirm(
        code,
        browser,
        (steps, pending) ->
            steps.take(
                assertions
                    .finish(posted, ChallengePurpose.CONFIRM_SIGN_UP, browser, pending.account())
                    .map(key -> new ConfirmSignUp.Proven(pending.account(), Proof.passkey(key)))));
  }

  public Outcome<Confirmed> withNewPassword(String code, NewPassword typed, Browser browser) {
    return signUps
        .inspect(code)
        .then(this::replaceable)
        .then(account -> passwords.choose(typed, account.email()))
        .then(
            hash ->
                signUps.confirm(
                    code,
                    browser,
                    (steps, pending) -> {
                      steps.take(replaceable(pending));
                      removeEarlier(pending, keys.of(pending.account()));
                      return new ConfirmSignUp.Proven(
                          pending
                              .account()
                              .setPassword(hash)
                              .without(AccountFlag.SECOND_FACTOR)
                              .without(AccountFlag.CODES_TO_OFFER),
                          Proof.PASSWORD);
                    }));
  }

  public Outcome<CreationOptions> askForNewPasskey(String code, Browser browser) {
    return signUps
        .inspect(code)
        .then(this::replaceable)
        .then(account -> registrations.start(ChallengePurpose.CONFIRM_SIGN_UP, browser, account));
  }

  public Outcome<Confirmed> withNewPasskey(String code, String posted, Browser browser) {
    return signUps.confirm(
        code,
        browser,
        (steps, pending) -> {
          List<Passkey> earlier = keys.of(steps.take(replaceable(pending)));
          Origin origin = Origin.UNKNOWN.trustedIf(startsAfresh(pending));
          Passkey made =
              steps.take(
                  registrations.finish(
                      posted,
                      ChallengePurpose.CONFIRM_SIGN_UP,
                      browser,
                      pending.account(),
                      origin));
          removeEarlier(pending, earlier);
          return new ConfirmSignUp.Proven(
              pending
                  .account()
                  .removePassword()
                  .without(AccountFlag.SECOND_FACTOR)
                  .with(AccountFlag.CODES_TO_OFFER),
              Proof.passkey(made.id()));
        });
  }

  private Outcome<Account> account(String code) {
    return signUps.inspect(code).map(ConfirmSignUp.Pending::account);
  }

  /**
   * An unconfirmed account may have a second factor or need its passkey, and mail never bypasses
   * those. An operator's link does, and the factors go.
   */
  private Outcome<Account> replaceable(ConfirmSignUp.Pending pending) {
    Account account = pending.account();
    return Outcome.of(
        steps -> {
          steps.require(
              pending.isInvitation() || !account.has(AccountFlag.SECOND_FACTOR),
              SessionRefusal.SECOND_FACTOR_NEEDED);
          steps.require(
              pending.isInvitation()
                  || !needsItsPasskey(pending)
                  || keys.of(account).stream().noneMatch(Passkey::signsInAlone),
              SessionRefusal.TRUSTED_PASSKEY_NEEDED);
          return account;
        });
  }

  /**
   * The key of a mere sign-up may be a stranger's, and must not keep the owner of the address out.
   */
  private boolean needsItsPasskey(ConfirmSignUp.Pending pending) {
    return startsAfresh(pending)
        ? pending.account().needsPasskey()
        : demand.concerns(pending.account());
  }

  /**
   * An imported account's keys were its owner's, so a mailbox alone makes no trusted successor to
   * them.
   */
  private static boolean startsAfresh(ConfirmSignUp.Pending pending) {
    return pending.isInvitation() || !pending.account().has(AccountFlag.IMPORTED);
  }

  private void removeEarlier(ConfirmSignUp.Pending pending, List<Passkey> earlier) {
    freshStart.removeAllButKeysAndPassword(pending.account());
    for (Passkey key : earlier) {
      if (startsAfresh(pending)) {
        keys.discard(pending.account(), key);
      } else {
        keys.remove(pending.account(), key, Optional.empty());
      }
    }
  }
}
