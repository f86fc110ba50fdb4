package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.UserHandle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An account as the model sees it, with the rules of docs/security.md that read its credentials.
 */
final class User {
  final Model model;
  final List<HeldCredential> everHeld = new ArrayList<>();
  final Set<Player> mailbox = EnumSet.of(Player.OWNER);
  AccountId id;
  UserHandle handle;
  String address;
  boolean confirmed;
  boolean addressUnproven;
  boolean disabled;
  boolean deleted;
  boolean inAdminGroup;
  boolean inVaultGroup;
  boolean secondFactorTurnedOn;
  boolean mailRecoveryOff;

  /** Whether the intruder ever had more of it than phishing yields. It does not rest on trust. */
  boolean lostMoreThanPhishable;

  private final String name;

  User(Model model) {
    this.model = model;
    this.name = model.nameFor("account");
    this.address = model.newAddress();
  }

  void storedAs(Account account) {
    id = account.id();
    handle = account.handle();
    model.users.add(this);
  }

  /** Only the passkey that is the account's first is trusted without a trusted source. */
  HeldCredential add(Kind kind, Player holder, boolean sourceIsTrusted) {
    boolean firstPasskey =
        kind == Kind.PASSKEY && everHeld.stream().noneMatch(held -> held.kind == Kind.PASSKEY);
    lostMoreThanPhishable |= firstPasskey && holder == Player.INTRUDER;
    HeldCredential added = new HeldCredential(kind, this, holder);
    added.trusted = sourceIsTrusted || firstPasskey;
    everHeld.stream().filter(added::sharesPlaceWith).forEach(former -> former.end("replaced"));
    everHeld.add(added);
    return model.add(added);
  }

  List<HeldCredential> credentials() {
    return everHeld.stream().filter(Held::lives).toList();
  }

  Optional<HeldCredential> find(Kind kind) {
    return credentials().stream().filter(held -> held.kind == kind).findFirst();
  }

  boolean isActive() {
    return confirmed && !disabled && !deleted;
  }

  boolean isAdmin() {
    return isActive() && inAdminGroup;
  }

  boolean isGuarded() {
    return (inAdminGroup || inVaultGroup) && has(HeldCredential::isTrustedPasskey);
  }

  boolean hasSecondFactor() {
    return has(HeldCredential::isSecondFactor);
  }

  boolean asksForSecondFactor() {
    return secondFactorTurnedOn || (model.secondFactorRequired && hasSecondFactor());
  }

  /** After a recovery: "If no key or app is left, the second factor is turned off." */
  void dropUnanswerableSecondFactor() {
    secondFactorTurnedOn &= hasSecondFactor();
  }

  boolean wouldLoseLast(Predicate<HeldCredential> sort, Set<HeldCredential> removed) {
    return has(sort) && !has(sort.and(held -> !removed.contains(held)));
  }

  /** The site keeps an admin, and one who can get in if it has one. */
  boolean isLastAdmin() {
    return isAdmin() && (otherAdmins().findAny().isEmpty() || isOnlyAdminWhoGetsIn());
  }

  boolean isLastAdminKey(HeldCredential key) {
    return isOnlyAdminWhoGetsIn() && wouldLoseLast(HeldCredential::isTrustedPasskey, Set.of(key));
  }

  private boolean isOnlyAdminWhoGetsIn() {
    return isAdmin() && isGuarded() && otherAdmins().noneMatch(User::isGuarded);
  }

  private Stream<User> otherAdmins() {
    return model.users.stream().filter(other -> !other.equals(this) && other.isAdmin());
  }

  private boolean has(Predicate<HeldCredential> sort) {
    return everHeld.stream().anyMatch(held -> held.lives() && sort.test(held));
  }

  @Override
  public String toString() {
    return name;
  }
}
