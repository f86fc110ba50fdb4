package dev.keyward.domain.account;

/** What may be true of an account. The names are stored. */
public enum AccountFlag {
  /** Its holder has shown that the address is theirs. */
  CONFIRMED,
  DISABLED,
  /** An operator opened it, so the sign-up policy does not apply. */
  INVITED,
  /** It came from another system, so the sign-up policy does not apply. */
  IMPORTED,
  /** A password or a mailed link must be followed by a second factor. */
  SECOND_FACTOR,
  NO_MAIL_RECOVERY,
  /** Its holder has been offered a passkey, and is not asked again. */
  PASSKEY_OFFERED,
  /** It began with a passkey alone, and its holder has not been offered recovery codes yet. */
  CODES_TO_OFFER,
  /**
   * An import lets it sign in though it is not {@link #CONFIRMED}. So code that does not know this
   * flag neither lets it in nor calls its address verified.
   */
  UNPROVEN_ADDRESS
}
