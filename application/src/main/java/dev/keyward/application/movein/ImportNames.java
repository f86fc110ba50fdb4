package dev.keyward.application.movein;

import dev.keyward.application.common.Time;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.LoginNames;
import dev.keyward.application.identity.NameStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignUser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Carries over what people log in with, what apps know them by, and what they are called. */
public final class ImportNames {
  private final NameStore names;
  private final LoginNameStore loginNameStore;
  private final LoginNames loginNames;
  private final Time time;

  public ImportNames(
      NameStore names, LoginNameStore loginNameStore, LoginNames loginNames, Time time) {
    this.names = names;
    this.loginNameStore = loginNameStore;
    this.loginNames = loginNames;
    this.time = time;
  }

  void note(int line, ForeignUser user, Move move) {
    // A user name has the same key as the login name that it comes from.
    ownName(user.details(), user.email())
        .flatMap(LoginName::parse)
        .ifPresent(name -> move.rivalries().note(name.key(), line));
  }

  void carry(List<Newcomer> newcomers, Move move) {
    carryLoginNames(newcomers, move);
    List<Names> changed = new ArrayList<>();
    List<Newcomer> unnamed = new ArrayList<>();
    for (Newcomer newcomer : newcomers) {
      if (ownName(newcomer).isPresent() || newcomer.details.displayName().isPresent()) {
        storedNames(newcomer)
            .ifPresentOrElse(
                known -> complete(known, newcomer, move).ifPresent(changed::add),
                () -> unnamed.add(newcomer));
      }
    }
    // Someone who signs in meanwhile is named under the lock that asking takes.
    unnamed.removeIf(
        newcomer ->
            !newcomer.mayGet(History.Addition.NAMES, move.tally())
                || storedNames(newcomer).isPresent());
    changed.addAll(name(unnamed, move));
    if (move.writes()) {
      names.saveAll(changed);
    }
  }

  private void carryLoginNames(List<Newcomer> newcomers, Move move) {
    Map<Newcomer, LoginName> wanted = new LinkedHashMap<>();
    for (Newcomer newcomer : newcomers) {
      ownName(newcomer)
          .ifPresent(
              text ->
                  LoginName.parse(text)
                      .filter(name -> !move.rivalries().isContested(name.key()))
                      .ifPresentOrElse(
                          name -> wanted.put(newcomer, name),
                          () -> move.tally().leave("login_names", 1)));
    }
    Map<LoginName, AccountId> holders = loginNames.holders(List.copyOf(wanted.values()));
    Map<Account, LoginName> kept = new LinkedHashMap<>();
    wanted.forEach(
        (newcomer, name) -> {
          AccountId id = newcomer.account().id();
          if (holders.containsKey(name) || (!newcomer.fresh && loginNameStore.of(id).isPresent())) {
            move.tally().leave("login_names", id.equals(holders.get(name)) ? 0 : 1);
          } else if (newcomer.mayGet(History.Addition.NAMES, move.tally())) {
            kept.put(newcomer.account(), name);
          }
        });
    move.tally().carry("login_names", kept.size());
    if (move.writes()) {
      loginNames.keep(kept);
    }
  }

  /** Apps may know the account by its user name already, so that stays. */
  private Optional<Names> complete(Names known, Newcomer newcomer, Move move) {
    if (ownName(newcomer)
        .filter(name -> !name.equalsIgnoreCase(known.userName().text()))
        .isPresent()) {
      move.tally().leave("user_names", 1);
    }
    DisplayName byDefault =
        Names.first(newcomer.account(), known.userName(), time.now()).displayName();
    Optional<DisplayName> missing =
        displayName(newcomer, move)
            .filter(name -> known.displayName().equals(byDefault) && !name.equals(byDefault))
            .filter(name -> newcomer.mayGet(History.Addition.NAMES, move.tally()));
    missing.ifPresent(name -> move.tally().carry("display_names", 1));
    return missing.map(name -> known.with(name, time.now()));
  }

  private List<Names> name(List<Newcomer> newcomers, Move move) {
    Map<AccountId, UserName> wanted = new LinkedHashMap<>();
    for (Newcomer newcomer : newcomers) {
      userName(newcomer, move)
          .or(
              () ->
                  newcomer
                      .details
                      .displayName()
                      .flatMap(needed -> proposals(newcomer, move).findFirst()))
          .ifPresent(name -> wanted.put(newcomer.account().id(), name));
    }
    Set<AccountId> refused = move.writes() ? names.reserveAll(wanted) : names.forestalled(wanted);
    List<Names> named = new ArrayList<>();
    for (Newcomer newcomer : newcomers) {
      Account account = newcomer.account();
      Optional<UserName> got =
          Optional.ofNullable(wanted.get(account.id()))
              .filter(name -> !refused.contains(account.id()));
      if (got.isPresent() && got.equals(userName(newcomer, move))) {
        move.tally().carry("user_names", 1);
      } else if (ownName(newcomer).isPresent()) {
        move.tally().leave("user_names", 1);
      }
      Optional<DisplayName> shown = displayName(newcomer, move);
      shown.ifPresent(name -> move.tally().carry("display_names", 1));
      got.or(
              () ->
                  shown.flatMap(
                      needed ->
                          proposals(newcomer, move)
                              .filter(name -> move.writes() && names.reserve(name, account.id()))
                              .findFirst()))
          .map(name -> Names.first(account, name, time.now()))
          .ifPresent(
              first -> named.add(shown.map(name -> first.with(name, time.now())).orElse(first)));
    }
    return named;
  }

  private Optional<Names> storedNames(Newcomer newcomer) {
    return newcomer.fresh ? Optional.empty() : names.find(newcomer.account().id());
  }

  /** People chose these themselves, so one like "root" must not lead into an app's own account. */
  private static Optional<UserName> userName(Newcomer newcomer, Move move) {
    return ownName(newcomer)
        .flatMap(text -> UserName.parse(text).ifAccepted())
        .filter(name -> !name.isReserved() && !move.rivalries().isContested(name.key()));
  }

  /** None that a later row has a right to. */
  private static Stream<UserName> proposals(Newcomer newcomer, Move move) {
    return UserName.proposedFor(newcomer.account())
        .filter(name -> !move.rivalries().isWanted(name.key()));
  }

  private static Optional<DisplayName> displayName(Newcomer newcomer, Move move) {
    Optional<DisplayName> name =
        newcomer.details.displayName().flatMap(text -> DisplayName.parse(text).ifAccepted());
    move.tally()
        .leave(
            "display_names", name.isEmpty() && newcomer.details.displayName().isPresent() ? 1 : 0);
    return name;
  }

  private static Optional<String> ownName(Newcomer newcomer) {
    return ownName(newcomer.details, newcomer.email);
  }

  /** Many sites put the address in the place of a name. */
  private static Optional<String> ownName(ForeignDetails details, EmailAddress email) {
    return details
        .userName()
        .filter(
            name ->
                !name.equals(email.text())
                    && EmailAddress.parse(name).ifAccepted().filter(email::equals).isEmpty());
  }
}
