package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.LastAdmin;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.session.Eviction;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Changes a user's standing and groups. Each change holds from the user's next request. */
public final class ManageUsers {
  private final AccountStore accounts;
  private final Eviction eviction;
  private final AuditLog audit;
  private final Transactions transactions;
  private final LastAdmin lastAdmin;

  public ManageUsers(
      AccountStore accounts,
      Eviction eviction,
      AuditLog audit,
      Transactions transactions,
      LastAdmin lastAdmin) {
    this.accounts = accounts;
    this.eviction = eviction;
    this.audit = audit;
    this.transactions = transactions;
    this.lastAdmin = lastAdmin;
  }

  /** Sessions and links end for good: enabling the account again does not bring them back. */
  public Outcome<Account> disable(AccountId id, Actor actor) {
    return change(
        id,
        (steps, account) -> {
          Account disabled =
              save(steps.take(lastAdmin.spare(account)).disable(), EventKind.DISABLED, "", actor);
          eviction.evictAll(id);
          return disabled;
        });
  }

  public Outcome<Account> enable(AccountId id, Actor actor) {
    return change(
        id,
        (steps, account) ->
            save(account.without(AccountFlag.DISABLED), EventKind.ENABLED, "", actor));
  }

  /** Gives the user's present groups to the operation, and stores the ones that it returns. */
  public Outcome<Account> regroup(
      AccountId id, UnaryOperator<Set<GroupName>> operation, Actor actor) {
    return change(
        id,
        (steps, account) -> {
          Set<GroupName> groups = operation.apply(account.groups());
          steps.require(groups.size() <= GroupName.MAX_PER_HOLDER, AccountRefusal.TOO_MANY_GROUPS);
          if (!groups.contains(GroupName.ADMIN)) {
            steps.take(lastAdmin.spare(account));
          }
          return save(
              account.inGroups(groups), EventKind.GROUPS_CHANGED, GroupName.listed(groups), actor);
        });
  }

  /**
   * The user's own history goes too. What operators did stays, and this event names the address.
   */
  public Outcome<Account> delete(AccountId id, Actor actor) {
    return change(
        id,
        (steps, account) -> {
          steps.take(lastAdmin.spare(account));
          accounts.remove(id);
          audit.write(EventKind.USER_DELETED, account, account.email().text(), actor);
          return account;
        });
  }

  private Outcome<Account> change(AccountId id, BiFunction<Steps, Account, Account> change) {
    return transactions.attempt(
        steps -> change.apply(steps, steps.take(accounts.lock(id), AdminRefusal.NO_SUCH_USER)));
  }

  private Account save(Account changed, EventKind event, String detail, Actor actor) {
    accounts.update(changed);
    audit.write(event, changed, detail, actor);
    return changed;
  }
}
