package dev.keyward.domain.ratelimit;

import dev.keyward.domain.common.Reason;
import java.time.Instant;

/** A number of attempts per fixed window. Reaching it is the reason for a refusal. */
public enum Limit implements Reason {
  /** Wrong passwords per email address. */
  PASSWORDS(10, 15),
  /** Wrong second-factor codes per account. */
  CODES(5, 15),
  /**
   * Wrong recovery codes per email address. Any stranger can use these up, so a right one still
   * works.
   */
  RECOVERY_CODES(10, 15),
  /** Mails that anyone may cause, per recipient. */
  MAILS(5, 15),
  /** Device codes that one account has looked up, right ones too. */
  DEVICE_CODES(30, 15),
  /** Requests of the device flow per network, since a public app needs no secret to make one. */
  NETWORK_DEVICE_REQUESTS(200, 15),
  /**
   * Returns from an outside provider that signed nobody in, per network. Each costs a call to it,
   * and may cost a mail.
   */
  NETWORK_OUTSIDE_LOGINS(1000, 15),
  /** Refused passwords and codes per network. */
  NETWORK_GUESSES(100, 15),
  /**
   * Refused passkeys, and new ones from people who are not signed in, per network. Apart, so that
   * guessing passwords never holds a passkey up.
   */
  NETWORK_CEREMONIES(1000, 15),
  /** Sign-ups and requests for mail per network. */
  NETWORK_MAILS(60, 15),
  /** Sign-ups with a password that were refused, per network. Apart, so typos cost no mail. */
  NETWORK_REFUSED_SIGN_UPS(200, 15),
  /** All passwords per network, right ones too, since each costs a hash. */
  NETWORK_PASSWORDS(2000, 15),
  /** Passwords that one node is checking, or that wait for it. */
  HASHING(16, 1);

  private final int attempts;
  private final long windowSeconds;

  Limit(int attempts, int windowMinutes) {
    this.attempts = attempts;
    this.windowSeconds = windowMinutes * 60L;
  }

  public int attempts() {
    return attempts;
  }

  /** Windows are aligned to the epoch, so that all nodes agree on them. */
  public Instant windowEnd(Instant now) {
    return Instant.ofEpochSecond((now.getEpochSecond() / windowSeconds + 1) * windowSeconds);
  }

  @Override
  public String feature() {
    return "ratelimit";
  }
}
