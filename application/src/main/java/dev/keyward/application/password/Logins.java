package dev.keyward.application.password;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.LoginName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the login form's first box: an address, or a name that came with an import. */
public final class Logins {
  private final AccountStore accounts;
  private final LoginNameStore names;

  public Logins(AccountStore accounts, LoginNameStore names) {
    this.accounts = accounts;
    this.names = names;
  }

  /** Whether anyone on this site has a login name. */
  public boolean takeNames() {
    return !names.isEmpty();
  }

  /** Does the same work whether or not anyone has that name or address. */
  Outcome<Login> read(String typed) {
    Optional<LoginName> name = LoginName.parse(typed);
    return EmailAddress.parse(typed)
        .either(
            email -> Outcome.accepted(byAddress(email, name.flatMap(this::holder))),
            refusal ->
                name.filter(any -> takeNames())
                    .map(this::byName)
                    .map(Outcome::accepted)
                    .orElseGet(() -> new Outcome.Refused<>(refusal)));
  }

  /**
   * A name may look like an address. It then comes after that address's account, and hides none.
   */
  private Login byAddress(EmailAddress email, Optional<Account> named) {
    // Always read, so that every address costs the same.
    Optional<Account> imported = accounts.findImportedUnconfirmed(email);
    Optional<Account> first = accounts.findOwner(email).or(() -> imported).or(() -> named);
    List<Optional<Account>> candidates =
        new ArrayList<>(List.of(first, accounts.findLatestUnconfirmed(email)));
    for (Optional<Account> further : List.of(imported.filter(Account::established), named)) {
      if (further.isPresent()
          && candidates.stream()
              .noneMatch(known -> known.map(Account::id).equals(further.map(Account::id)))) {
        candidates.add(further);
      }
    }
    return new Login(email.key(), candidates);
  }

  private Login byName(LoginName name) {
    return new Login(
        Bytes.utf8("name ").append(name.key()), List.of(holder(name), Optional.empty()));
  }

  private Optional<Account> holder(LoginName name) {
    return accounts.find(names.holders(List.of(name)).getOrDefault(name, AccountId.NOBODY));
  }
}
