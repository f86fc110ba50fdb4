package dev.keyward.domain.account;

import dev.keyward.domain.common.Outcome;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Someone who may sign in. Only a confirmed account owns its address: any number of unconfirmed
 * ones may claim it, so a stranger's sign-up never blocks the real owner. Of those, only one that
 * an import has {@link #trustAddress trusted} signs in.
 */
public record Account(
    AccountId id,
    UserHandle handle,
    EmailAddress email,
    Optional<PasswordHash> password,
    Set<AccountFlag> flags,
    Set<GroupName> groups,
    Instant createdAt) {
  public Account {
    flags = Set.copyOf(flags);
    groups = Set.copyOf(groups);
  }

  public static Account signUp(AccountId id, UserHandle handle, EmailAddress email, Instant now) {
    return new Account(id, handle, email, Optional.empty(), Set.of(), Set.of(), now);
  }

  public boolean has(AccountFlag flag) {
    return flags.contains(flag);
  }

  public boolean confirmed() {
    return has(AccountFlag.CONFIRMED);
  }

  /** It signs in, but does not own its address, and nobody is told that the address is verified. */
  public boolean hasUnprovenAddress() {
    return !confirmed() && has(AccountFlag.UNPROVEN_ADDRESS);
  }

  /** Whether it is more than a claim on an address: it signs in, unless it is disabled. */
  public boolean established() {
    return confirmed() || hasUnprovenAddress();
  }

  public boolean disabled() {
    return has(AccountFlag.DISABLED);
  }

  public Standing standing() {
    if (disabled()) {
      return Standing.DISABLED;
    }
    if (established()) {
      return Standing.ACTIVE;
    }
    return has(AccountFlag.INVITED) ? Standing.INVITED : Standing.UNCONFIRMED;
  }

  public boolean isAdmin() {
    return standing() == Standing.ACTIVE && groups.contains(GroupName.ADMIN);
  }

  public boolean cameFromAnOperator() {
    return has(AccountFlag.INVITED) || has(AccountFlag.IMPORTED);
  }

  /** Whether its groups alone lead to something that only a passkey may open: the admin pages. */
  public boolean needsPasskey() {
    return groups.contains(GroupName.ADMIN);
  }

  public Account with(AccountFlag flag) {
    return withFlags(Stream.concat(flags.stream(), Stream.of(flag)));
  }

  public Account without(AccountFlag flag) {
    return withFlags(flags.stream().filter(held -> held != flag));
  }

  public Account confirm() {
    return with(AccountFlag.CONFIRMED).without(AccountFlag.UNPROVEN_ADDRESS);
  }

  /** For an import: lets it sign in without a confirmation. A confirmed account stays as it is. */
  public Account trustAddress() {
    return confirmed() ? this : with(AccountFlag.IMPORTED).with(AccountFlag.UNPROVEN_ADDRESS);
  }

  /**
   * The groups of an invitation are for whoever opens it, and not for another way of confirming.
   */
  public Account withoutInvitation() {
    return has(AccountFlag.INVITED) ? without(AccountFlag.INVITED).inGroups(Set.of()) : this;
  }

  public Account disable() {
    return with(AccountFlag.DISABLED);
  }

  public Account setPassword(PasswordHash hash) {
    return new Account(id, handle, email, Optional.of(hash), flags, groups, createdAt);
  }

  public Account removePassword() {
    return new Account(id, handle, email, Optional.empty(), flags, groups, createdAt);
  }

  public Account moveTo(EmailAddress newEmail) {
    return new Account(id, handle, newEmail, password, flags, groups, createdAt);
  }

  public Account inGroups(Set<GroupName> newGroups) {
    return new Account(id, handle, email, password, flags, newGroups, createdAt);
  }

  /** This account, if it may hold a session. */
  public Outcome<Account> inGoodStanding() {
    if (!established()) {
      return Outcome.refused(
          has(AccountFlag.IMPORTED)
              ? AccountRefusal.IMPORTED_UNCONFIRMED
              : AccountRefusal.UNCONFIRMED);
    }
    return disabled() ? Outcome.refused(AccountRefusal.DISABLED) : Outcome.accepted(this);
  }

  private Account withFlags(Stream<AccountFlag> newFlags) {
    return new Account(
        id, handle, email, password, newFlags.collect(Collectors.toSet()), groups, createdAt);
  }
}
