package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.application.waysin.LastAdmin;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes a user's standing and groups. Each change holds from the user's next request. */
public final class ManageUsers {
  private final AccountStore accounts;
  private final AuditLog audit;
  private final LastAdmin lastAdmin;
  private final Operations operations;
  private final Revocation revocation;
  private final AccountRemoval removal;

  public ManageUsers(
      AccountStore accounts,
      AuditLog audit,
      LastAdmin lastAdmin,
      Operations operations,
      Revocation revocation,
      AccountRemoval removal) {
    this.accounts = accounts;
    this.audit = audit;
    this.lastAdmin = lastAdmin;
    this.operations = operations;
    this.revocation = revocation;
    this.removal = removal;
  }

  /** Sessions and links end for good: enabling the account again does not bring them back. */
  public Outcome<Account> disable(AccountId id, Actor actor) {
    return operations.on(
        id,
        actor,
        (steps, account) -> {
          Account disabled =
              save(steps.take(lastAdmin.spare(account)).disable(), EventKind.DISABLED, "", actor);
          revocation.shutOut(id, Optional.empty());
          return disabled;
        });
  }

  public Outcome<Account> enable(AccountId id, Actor actor) {
    return operations.on(
        id,
        actor,
        (steps, account) ->
            save(account.without(AccountFlag.DISABLED), EventKind.ENABLED, "", actor));
  }

  public Outcome<Account> addTo(GroupName group, AccountId id, Actor actor) {
    return regroup(
        id,
        held -> Stream.concat(held.stream(), Stream.of(group)).collect(Collectors.toSet()),
        actor);
  }

  public Outcome<Account> removeFrom(GroupName group, AccountId id, Actor actor) {
    return regroup(
        id,
        held -> held.stream().filter(other -> !other.equals(group)).collect(Collectors.toSet()),
        actor);
  }

  /** Gives the user's present groups to the operation, and stores the ones that it returns. */
  public Outcome<Account> regroup(
      AccountId id, UnaryOperator<Set<GroupName>> operation, Actor actor) {
    return operations.on(
        id,
        actor,
        (steps, account) -> {
          Set<GroupName> groups = operation.apply(account.groups());
          steps.require(groups.size() <= GroupName.MAX_PER_HOLDER, AccountRefusal.TOO_MANY_GROUPS);
          if (account.isAdmin() && !groups.contains(GroupName.ADMIN)) {
            steps.take(lastAdmin.spare(account));
            revocation.adminDemoted(id);
          }
          return save(
              account.inGroups(groups), EventKind.GROUPS_CHANGED, GroupName.listed(groups), actor);
        });
  }

  /**
   * The user's own history goes too. What operators did stays, and this event names the address.
   */
  public Outcome<Account> delete(AccountId id, Actor actor) {
    return operations.on(
        id,
        actor,
        (steps, account) -> {
          steps.take(lastAdmin.spare(account));
          removal.remove(account);
          audit.write(EventKind.USER_DELETED, account, account.email().text(), actor);
          return account;
        });
  }

  /**
   * Also deletes each invitation and sign-up under the user's address, any of which could bring it
   * back.
   */
  public Outcome<Account> deleteWithAddress(AccountId id, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          Account deleted = steps.take(delete(id, actor));
          removal.removeClaimsOn(deleted.email());
          return deleted;
        });
  }

  private Account save(Account changed, EventKind event, String detail, Actor actor) {
    accounts.update(changed);
    audit.write(event, changed, detail, actor);
    return changed;
  }
}
