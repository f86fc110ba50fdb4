package dev.keyward.application.movein;

import dev.keyward.domain.account.GroupName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an import did, or would do.
 *
 * @param lockedOut new users who were locked out, and so are disabled
 * @param unconfirmed new users who must confirm their address before they can sign in
 * @param needRecoveryLink new users with two-factor on and no second factor, whom only an operator
 *     can let in
 */
public record ImportSummary(
    Counts users,
    Counts passkeys,
    int lockedOut,
    int unconfirmed,
    int needRecoveryLink,
    Details details) {
  public ImportSummary(
      Counts users, Counts passkeys, int lockedOut, int unconfirmed, int needRecoveryLink) {
    this(users, passkeys, lockedOut, unconfirmed, needRecoveryLink, Details.NONE);
  }

  /**
   * All but users and passkeys.
   *
   * @param carried how many things of each kind were added; none of the counts is 0
   * @param claims the names of the claims that were added, or the first few
   * @param missingProviders the providers whose logins stayed behind, or the first few
   */
  public record Details(
      Counts apps,
      int passkeysForAnotherRpId,
      Map<String, Integer> carried,
      Map<String, Integer> leftBehind,
      List<Role> roles,
      List<String> claims,
      List<String> missingProviders) {
    static final Details NONE =
        new Details(new Counts(0, 0, 0, 0), 0, Map.of(), Map.of(), List.of(), List.of(), List.of());
  }

  /**
   * What became of a role.
   *
   * @param users how many rows have it
   * @param inUse whether its group opens something here already, or is given a claim
   */
  public record Role(String name, Optional<GroupName> group, int users, boolean inUse) {}

  /**
   * The rows of one file.
   *
   * @param leftOut rows that would, or might, undo a deletion made here
   */
  public record Counts(int added, int alreadyHere, int leftOut, int invalid) {}

  public int invalid() {
    return users.invalid() + passkeys.invalid() + details.apps().invalid();
  }
}
