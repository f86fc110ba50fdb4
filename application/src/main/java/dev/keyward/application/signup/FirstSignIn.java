package dev.keyward.application.signup;

import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import dev.keyward.domain.waysin.WaysIn;
import java.util.Optional;

/**
 * Signs in whoever confirms, with the credential that they have just made or shown. Call it in the
 * confirming transaction.
 */
public final class FirstSignIn {
  private final WaysInLookup waysIn;
  private final SignInGate gate;

  public FirstSignIn(WaysInLookup waysIn, SignInGate gate) {
    this.waysIn = waysIn;
    this.gate = gate;
  }

  /**
   * A sign-up has one credential, made in the browser that is confirming it, unless an operator has
   * revoked that.
   */
  Optional<Proof> ofSignUp(Account account) {
    if (account.password().isPresent()) {
      return Optional.of(Proof.PASSWORD);
    }
    WaysIn ways = waysIn.of(account);
    return ways.keys().stream()
        .findFirst()
        .map(key -> Proof.passkey(key.id()))
        .or(
            () ->
                ways.outsideLogins().stream()
                    .findFirst()
                    .map(linked -> Proof.firstFactor(Ref.outsideLogin(linked.login().identity()))));
  }

  Optional<Admission> admit(Account owner, Proof proof, Browser browser) {
    WaysIn ways = waysIn.of(owner);
    // The site may have turned that kind of credential off since the sign-up.
    boolean usable =
        switch (proof.method()) {
          case PASSWORD -> ways.hasPassword();
          case OUTSIDE -> ways.hasOutsideLogin();
          default ->
              ways.passkeys().stream().anyMatch(key -> proof.origin().includes(Ref.key(key.id())));
        };
    return usable && gate.check(owner, proof.method()).ifAccepted().isPresent()
        ? gate.admit(owner, proof, Stay.THIS_VISIT, browser).ifAccepted()
        : Optional.empty();
  }
}
