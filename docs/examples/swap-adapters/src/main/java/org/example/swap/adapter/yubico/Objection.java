package org.example.swap.adapter.yubico;

import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static dev.keyward.domain.passkey.PasskeyRefusal.USER_NOT_PRESENT;
import static dev.keyward.domain.passkey.PasskeyRefusal.USER_NOT_VERIFIED;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_CHALLENGE;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_ORIGIN;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_RP_ID;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_SIGNATURE;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_TYPE;

import com.yubico.webauthn.exception.AssertionFailedException;
import com.yubico.webauthn.exception.RegistrationFailedException;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/** A failed check, ours or the library's, on its way to becoming a refusal. */
final class Objection extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The library tells its checks apart only by how their messages begin. */
  private static final Map<String, PasskeyRefusal> REASONS =
      Map.of(
          "The \"type\" in the client data", WRONG_TYPE,
          "Incorrect challenge", WRONG_CHALLENGE,
          "Incorrect origin", WRONG_ORIGIN,
          "Wrong RP ID hash", WRONG_RP_ID,
          "User Presence is required", USER_NOT_PRESENT,
          "User Verification is required", USER_NOT_VERIFIED,
          "Invalid assertion signature", WRONG_SIGNATURE,
          "Failed to verify signature", WRONG_SIGNATURE);

  private final PasskeyRefusal reason;

  Objection(PasskeyRefusal reason, String detail) {
    super(detail);
    this.reason = reason;
  }

  static void unless(boolean holds, PasskeyRefusal reason, String detail) {
    if (!holds) {
      throw new Objection(reason, detail);
    }
  }

  /** Whatever is thrown refuses, since bad input makes the library throw all kinds. */
  static <T> Outcome<T> toOutcome(Callable<T> checks) {
    try {
      return Outcome.accepted(checks.call());
    } catch (Objection objection) {
      return Outcome.refused(objection.reason, String.valueOf(objection.getMessage()));
    } catch (RegistrationFailedException | AssertionFailedException wrapper) {
      return refusal(Objects.requireNonNullElse(wrapper.getCause(), wrapper));
    } catch (Exception thrown) {
      return refusal(thrown);
    }
  }

  /** Other messages are left out, as they quote whole responses. */
  private static <T> Outcome<T> refusal(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    for (Map.Entry<String, PasskeyRefusal> known : REASONS.entrySet()) {
      if (message.startsWith(known.getKey())) {
        return Outcome.refused(known.getValue(), message);
      }
    }
    return Outcome.refused(MALFORMED, thrown.getClass().getName());
  }
}
