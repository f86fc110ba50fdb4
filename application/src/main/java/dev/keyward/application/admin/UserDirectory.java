package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.identity.People;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.waysin.WaysIn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds users for an operator. */
public final class UserDirectory {
  /** One user in full. */
  public record Details(
      WaysIn waysIn,
      List<Session> sessions,
      Optional<Names> names,
      Optional<LoginName> loginName) {}

  private final AccountStore accounts;
  private final WaysInLookup waysIn;
  private final OwnSessions sessions;
  private final Claims claims;
  private final People people;

  public UserDirectory(
      AccountStore accounts,
      WaysInLookup waysIn,
      OwnSessions sessions,
      Claims claims,
      People people) {
    this.accounts = accounts;
    this.waysIn = waysIn;
    this.sessions = sessions;
    this.claims = claims;
    this.people = people;
  }

  /**
   * By id or by address. An address that nobody owns stands for its invitation or import, or else
   * its latest sign-up.
   */
  public Outcome<Account> find(String idOrEmail) {
    List<Account> rivals =
        EmailAddress.parse(idOrEmail).ifAccepted().map(this::usersOf).orElse(List.of());
    if (rivals.size() > 1 && rivals.stream().anyMatch(Account::hasUnprovenAddress)) {
      return Outcome.refused(
          AdminRefusal.ADDRESS_AMBIGUOUS,
          rivals.stream()
              .map(
                  account ->
                      account.id()
                          + (account.hasUnprovenAddress() ? " is imported and unproven" : ""))
              .collect(Collectors.joining(", ")));
    }
    Optional<Account> found =
        AccountId.parse(idOrEmail.strip())
            .flatMap(accounts::find)
            .or(
                () ->
                    EmailAddress.parse(idOrEmail)
                        .ifAccepted()
                        .flatMap(
                            email -> accounts.findOwner(email).or(() -> claims.foremostOn(email))));
    return Outcome.of(steps -> steps.take(found, AdminRefusal.NO_SUCH_USER));
  }

  /** Those whose address begins with the text, in the order of their addresses. */
  public List<Account> search(String start, int offset, int limit) {
    return accounts.startingWith(EmailAddress.keyPrefix(start), offset, limit);
  }

  public Details details(Account account) {
    return new Details(
        waysIn.of(account),
        sessions.list(account.id()),
        namesOf(account),
        people.loginNameOf(account));
  }

  public Optional<Names> namesOf(Account account) {
    return people.namesIfAny(account);
  }

  private List<Account> usersOf(EmailAddress email) {
    return Stream.concat(
            accounts.findOwner(email).stream(),
            claims.on(email).stream().filter(Account::cameFromAnOperator))
        .toList();
  }
}
