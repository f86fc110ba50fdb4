package dev.keyward.application.challenge;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.challenge.ChallengeSeal;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.session.Browser;

/** Issues challenges without storing them, and spends each one once. */
public final class Challenges {
  /** The user of a challenge that was issued before anybody was named. */
  public static final Bytes ANYONE = Bytes.EMPTY;

  private final ChallengeSeal seal;
  private final SpentChallengeStore spent;
  private final Randomness randomness;
  private final Time time;

  public Challenges(
      ServerSecret secret, SpentChallengeStore spent, Randomness randomness, Time time) {
    this.seal = new ChallengeSeal(secret);
    this.spent = spent;
    this.randomness = randomness;
    this.time = time;
  }

  public Challenge issue(ChallengePurpose purpose, Browser browser, Bytes user) {
    return seal.issue(
        randomness.bytes(Challenge.NONCE_LENGTH), purpose, browser.id(), user, time.now());
  }

  /**
   * For a ceremony that learns its user from the credential; see {@link #wasIssuedFor}. Touches no
   * store.
   */
  public Outcome<Challenge> open(Bytes presented, ChallengePurpose purpose, Browser browser) {
    return seal.open(presented, purpose, browser.id(), time.now());
  }

  /**
   * Call it after taking any lock on an account. The embedded database does not see a deadlock that
   * runs through this insert.
   */
  public Outcome<Challenge> spend(Challenge opened) {
    return spent.spend(opened)
        ? Outcome.accepted(opened)
        : Outcome.refused(ChallengeRefusal.REPLAYED);
  }

  public Outcome<Challenge> spend(
      Bytes presented, ChallengePurpose purpose, Browser browser, Bytes user) {
    return open(presented, purpose, browser)
        .then(this::spend)
        .then(
            challenge ->
                wasIssuedFor(challenge, user)
                    ? Outcome.accepted(challenge)
                    : Outcome.refused(ChallengeRefusal.OTHER_USER));
  }

  public boolean wasIssuedFor(Challenge challenge, Bytes user) {
    return seal.wasIssuedFor(challenge, user);
  }
}
