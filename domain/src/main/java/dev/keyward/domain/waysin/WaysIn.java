package dev.keyward.domain.waysin;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Everything that an account can be reached with. What the site's policies refuse does not count.
 *
 * @param untrusted its keys and codes that were added on the strength of something phishable
 * @param needsPasskey whether the account leads to something that only a passkey opens
 */
public record WaysIn(
    Account account,
    List<Passkey> keys,
    boolean hasApp,
    int recoveryCodes,
    Set<Ref> untrusted,
    SignInPolicy policy,
    boolean needsPasskey,
    List<LinkedLogin> outsideLogins) {
  private static final int FEW_CODES = 3;

  public boolean hasPassword() {
    return policy.passwords() == PasswordPolicy.ALLOWED && account.password().isPresent();
  }

  public boolean hasOutsideLogin() {
    return outsideLogins.stream().anyMatch(LinkedLogin::works);
  }

  public Optional<LinkedLogin> outsideLogin(String id) {
    return outsideLogins.stream().filter(linked -> linked.id().equals(id)).findFirst();
  }

  public List<Passkey> passkeys() {
    return usableKeys().stream().filter(Passkey::signsInAlone).toList();
  }

  public boolean trusts(Passkey key) {
    return key.signsInAlone() && !untrusted.contains(Ref.key(key.id()));
  }

  public List<Passkey> trustedPasskeys() {
    return usableKeys().stream().filter(this::trusts).toList();
  }

  /**
   * Whether only a trusted sign-in may change these, so that a phisher can neither add nor take
   * away.
   */
  public boolean areGuardedByPasskey() {
    return needsPasskey && !trustedPasskeys().isEmpty();
  }

  /** Whether a password or a mailed link must be followed by a second factor. */
  public boolean secondFactorIsOn() {
    return account.has(AccountFlag.SECOND_FACTOR)
        || (secondFactorIsRequired() && hasSecondFactor());
  }

  public boolean secondFactorIsRequired() {
    return policy.secondFactor() == SecondFactorPolicy.REQUIRED;
  }

  /** Recovery codes do not count, since they run out. */
  public boolean hasSecondFactor() {
    return hasApp || !usableKeys().isEmpty();
  }

  /** Having none at all is another matter: see {@link Safety}. */
  public boolean codesRunLow() {
    return recoveryCodes > 0 && recoveryCodes <= FEW_CODES;
  }

  /** Whether losing one device would leave no way to sign in. */
  public boolean hangsOnOneDevice() {
    List<Passkey> passkeys = passkeys();
    boolean firstFactorWorksWithout =
        (hasPassword() || hasOutsideLogin())
            && (!secondFactorIsOn() || hasApp || usableKeys().size() > 1);
    return !firstFactorWorksWithout && passkeys.size() == 1 && !passkeys.get(0).isBackedUp();
  }

  public Outcome<List<Passkey>> keysNamed(Set<CredentialId> ids) {
    List<Passkey> named = keys.stream().filter(key -> ids.contains(key.id())).toList();
    return named.size() == ids.size()
        ? Outcome.accepted(named)
        : Outcome.refused(PasskeyRefusal.NOT_FOUND);
  }

  public Outcome<WaysIn> withoutKeys(Set<CredentialId> ids) {
    return keepingSecondFactor(new Lost(ids, /* password= */ false, /* app= */ false));
  }

  public Outcome<WaysIn> withoutPassword() {
    return keepingSecondFactor(new Lost(Set.of(), /* password= */ true, /* app= */ false));
  }

  public Outcome<WaysIn> withoutApp() {
    return keepingSecondFactor(new Lost(Set.of(), /* password= */ false, /* app= */ true));
  }

  public Outcome<WaysIn> withoutOutsideLogin(LinkedLogin linked) {
    return without(Lost.among(keys, Set.of(Ref.outsideLogin(linked.login().identity()))));
  }

  /** Refuses only to take the last way in. */
  public Outcome<WaysIn> without(Lost lost) {
    WaysIn after =
        new WaysIn(
            lost.password() ? account.removePassword() : account,
            keys.stream().filter(key -> !lost.keys().contains(key.id())).toList(),
            hasApp && !lost.app(),
            lost.codes() ? 0 : recoveryCodes,
            untrusted,
            policy,
            needsPasskey,
            outsideLogins.stream()
                .filter(
                    linked ->
                        !lost.outsideLogins().contains(Ref.outsideLogin(linked.login().identity())))
                .toList());
    return canSignIn() && !after.canSignIn()
        ? Outcome.refused(WaysInRefusal.LAST_WAY_IN)
        : Outcome.accepted(after);
  }

  private Outcome<WaysIn> keepingSecondFactor(Lost removed) {
    return without(removed)
        .then(
            after ->
                secondFactorIsOn() && hasSecondFactor() && !after.hasSecondFactor()
                    ? Outcome.refused(WaysInRefusal.LAST_SECOND_FACTOR)
                    : Outcome.accepted(after));
  }

  private List<Passkey> usableKeys() {
    return keys.stream().filter(key -> policy.sync().accepts(key.credential().state())).toList();
  }

  private boolean canSignIn() {
    return hasPassword() || hasOutsideLogin() || !passkeys().isEmpty();
  }
}
