package dev.keyward.domain.movein;

import dev.keyward.domain.secondfactor.Totp;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What another system knew of a user beyond the account, in its own spelling. The import adapts
 * each part to the rules here, or counts it as left behind, so a reader need not know them.
 *
 * @param userName what apps knew them by, and what they typed to log in
 * @param claims the values of each; without those that make up the display name
 * @param roles their roles and groups
 * @param recoveryCodes the unspent ones, as their owner would type them
 * @param leftBehind one entry for each thing that the reader could not hand on: its kind, in the
 *     plural and in snake case, like {@code phone_numbers}
 */
public record ForeignDetails(
    Optional<String> userName,
    Optional<String> displayName,
    Map<String, List<String>> claims,
    List<String> roles,
    Optional<Totp> authenticatorApp,
    List<String> recoveryCodes,
    List<ForeignLogin> logins,
    List<String> leftBehind) {
  public static final ForeignDetails NONE =
      new ForeignDetails(
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          List.of(),
          Optional.empty(),
          List.of(),
          List.of(),
          List.of());

  @Override
  public String toString() {
    return "ForeignDetails[hidden]";
  }
}
