package dev.keyward.application.signin;

import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Browser;

/** Takes a weaker session to one that may enter what requires a passkey. */
public final class StepUp {
  /** What the user can do about it. */
  public enum Next {
    CARRY_ON,
    SHOW_PASSKEY,
    MAKE_PASSKEY,
    /** Every trusted passkey is gone, and one made now would be no stronger than this session. */
    RECOVER
  }

  private final SessionStrength strength;
  private final WaysInLookup waysIn;
  private final KeyRing keys;
  private final NewCredentials credentials;
  private final AddPasskey addPasskey;
  private final Sessions sessions;
  private final SignInGate gate;

  public StepUp(
      SessionStrength strength,
      WaysInLookup waysIn,
      KeyRing keys,
      NewCredentials credentials,
      AddPasskey addPasskey,
      Sessions sessions,
      SignInGate gate) {
    this.strength = strength;
    this.waysIn = waysIn;
    this.keys = keys;
    this.credentials = credentials;
    this.addPasskey = addPasskey;
    this.sessions = sessions;
    this.gate = gate;
  }

  public Next nextFor(SignedIn user) {
    if (strength.meets(Requirement.PASSKEY, user.session())) {
      return Next.CARRY_ON;
    }
    if (!waysIn.of(user.account()).trustedPasskeys().isEmpty()) {
      return Next.SHOW_PASSKEY;
    }
    return keys.wouldTrust(user.account(), credentials.originFor(user))
        ? Next.MAKE_PASSKEY
        : Next.RECOVER;
  }

  /**
   * Making the passkey has verified the user, so it signs them in too. The session is as trusted as
   * the key.
   */
  public Outcome<Admission> withNewPasskey(SignedIn user, String posted, Browser browser) {
    return sessions.whileLive(
        user.session(),
        (steps, current) -> {
          Passkey made =
              steps.take(addPasskey.finish(current, AddPasskey.Way.PROMPTED, posted, browser));
          return steps.take(
              gate.admit(
                  current.account(), Proof.passkey(made.id()), current.session().stay(), browser));
        });
  }
}
