package dev.keyward.domain.secret;

/** How the data's secret stands to the {@link GivenSecrets}. */
public enum SecretState {
  MATCHES,
  /** The wanted secret opens everything, but some records are still sealed under a former one. */
  ROTATION_CUT_OFF,
  /** The data is under an earlier one, which is therefore in force. */
  AWAITS_ROTATION,
  UNKNOWN
}
