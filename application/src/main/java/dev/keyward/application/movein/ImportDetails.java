package dev.keyward.application.movein;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.admin.Groups;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.movein.ForeignUser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Carries over all that a user has besides their account and their passkeys. */
public final class ImportDetails {
  private final ImportNames names;
  private final ImportClaims claims;
  private final ImportFactors factors;
  private final ImportLogins logins;
  private final AccountStore accounts;
  private final Groups groups;

  public ImportDetails(
      ImportNames names,
      ImportClaims claims,
      ImportFactors factors,
      ImportLogins logins,
      AccountStore accounts,
      Groups groups) {
    this.names = names;
    this.claims = claims;
    this.factors = factors;
    this.logins = logins;
    this.accounts = accounts;
    this.groups = groups;
  }

  Outcome<Move> begin(ImportAccounts.Choices choices, History history) {
    return Outcome.of(
        steps ->
            new Move(
                choices,
                history,
                steps.take(RoleMap.of(choices.groups())),
                steps.take(logins.issuers(choices.providers())),
                new Rivalries(),
                new Tally()));
  }

  /** Every user is noted before any is carried. */
  void note(int line, ForeignUser user, Move move) {
    move.roles().note(user.details().roles());
    names.note(line, user, move);
    logins.note(line, user, move);
  }

  /** The accounts of these users that are here already. */
  List<Newcomer> present(Map<Integer, ForeignUser> byLine, Move move) {
    Map<AccountId, Account> stored =
        accounts
            .findAll(byLine.values().stream().map(user -> ForeignUser.idOf(user.handle())).toList())
            .stream()
            .collect(Collectors.toMap(Account::id, account -> account));
    List<Newcomer> newcomers = new ArrayList<>();
    byLine.forEach(
        (line, user) ->
            Optional.ofNullable(stored.get(ForeignUser.idOf(user.handle())))
                .ifPresent(
                    account ->
                        newcomers.add(
                            Newcomer.present(
                                line, user, account, () -> leaveFor(account, user, move)))));
    return newcomers;
  }

  /**
   * Stores the accounts with their details; call it in a transaction, so that no run is cut off
   * between the two. Returns those who got a second factor.
   */
  Set<Newcomer> carry(List<Newcomer> newcomers, Move move) {
    for (Newcomer newcomer : newcomers) {
      newcomer.details.leftBehind().forEach(kind -> move.tally().leave(kind, 1));
      trustAddress(newcomer, move);
      joinGroups(newcomer, move);
    }
    if (move.writes()) {
      accounts.addAll(
          newcomers.stream().filter(newcomer -> newcomer.fresh).map(Newcomer::account).toList());
      newcomers.stream()
          .filter(newcomer -> !newcomer.fresh && newcomer.isChanged())
          .map(Newcomer::account)
          .forEach(accounts::update);
    }
    names.carry(newcomers, move);
    claims.carry(newcomers, move);
    logins.carry(newcomers, move);
    return factors.carry(newcomers, move);
  }

  List<ImportSummary.Role> roles(Move move) {
    return move.roles().listed(groups.inUse());
  }

  /** An equal id alone does not show that it is the same person: two sites both have a user 1. */
  private Newcomer.Leave leaveFor(Account found, ForeignUser user, Move move) {
    Optional<Account> current = move.writes() ? accounts.lock(found.id()) : Optional.of(found);
    return new Newcomer.Leave(
        current.orElse(found),
        current
            .filter(
                account ->
                    account.has(AccountFlag.IMPORTED) && account.email().equals(user.email()))
            .map(move.history()::allowedFor)
            .orElse(Set.of()));
  }

  private void trustAddress(Newcomer newcomer, Move move) {
    if (move.choices().trustAddresses()
        && !newcomer.account().established()
        && newcomer.mayGet(History.Addition.CREDENTIALS, move.tally())
        && (newcomer.fresh
            || (accounts.findOwner(newcomer.email).isEmpty()
                && accounts
                    .findImportedUnconfirmed(newcomer.email)
                    .filter(Account::established)
                    .isEmpty()))) {
      newcomer.change(newcomer.account().trustAddress());
      move.tally().carry("trusted_addresses", 1);
    }
  }

  private static void joinGroups(Newcomer newcomer, Move move) {
    for (String role : new TreeSet<>(newcomer.details.roles())) {
      Optional<GroupName> group = move.roles().groupOf(role);
      if (group.isEmpty()) {
        move.tally().leave("roles_without_a_group", 1);
      } else if (!newcomer.account().groups().contains(group.get())
          && newcomer.mayGet(History.Addition.GROUPS, move.tally())) {
        Set<GroupName> joined = new HashSet<>(newcomer.account().groups());
        joined.add(group.get());
        if (joined.size() > GroupName.MAX_PER_HOLDER) {
          move.tally().leave("roles_beyond_the_limit", 1);
        } else {
          newcomer.change(newcomer.account().inGroups(joined));
          move.tally().carry("group_memberships", 1);
        }
      }
    }
  }
}
