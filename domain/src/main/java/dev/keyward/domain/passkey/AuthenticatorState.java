package dev.keyward.domain.passkey;

/**
 * What an authenticator said about itself in a verified response.
 *
 * @param counter an unsigned 32-bit signature counter; always 0 where there is none
 */
public record AuthenticatorState(long counter, Backup backup) {
  /** The backup-eligible and backup-state flags. */
  public enum Backup {
    DEVICE_BOUND,
    ELIGIBLE,
    BACKED_UP
  }

  public boolean isDeviceBound() {
    return backup == Backup.DEVICE_BOUND;
  }

  /** A key that once could leave its device may have done so, whatever it says later. */
  public AuthenticatorState following(AuthenticatorState earlier) {
    return isDeviceBound() && !earlier.isDeviceBound()
        ? new AuthenticatorState(counter, Backup.ELIGIBLE)
        : this;
  }
}
