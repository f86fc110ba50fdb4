package dev.keyward.domain.passkey;

/** Whether passkeys that can leave their device may sign in. */
public enum SyncPolicy {
  ALLOWED,
  DEVICE_BOUND_ONLY;

  public boolean accepts(AuthenticatorState state) {
    return this == ALLOWED || state.isDeviceBound();
  }
}
