package dev.keyward.application.identity;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.IdentityRefusal;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import dev.keyward.domain.language.AccountLanguage;
import dev.keyward.domain.language.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Knows everyone's names and claims. An account gets its names when they are first asked for. */
public final class People {
  private final NameStore names;
  private final LoginNameStore loginNames;
  private final ClaimStore claims;
  private final LanguageStore languages;
  private final AccountStore accounts;
  private final Transactions transactions;
  private final Time time;

  public People(
      NameStore names,
      LoginNameStore loginNames,
      ClaimStore claims,
      LanguageStore languages,
      AccountStore accounts,
      Transactions transactions,
      Time time) {
    this.names = names;
    this.loginNames = loginNames;
    this.claims = claims;
    this.languages = languages;
    this.accounts = accounts;
    this.transactions = transactions;
    this.time = time;
  }

  /** Of a confirmed account. */
  public Names namesOf(Account account) {
    return names.find(account.id()).orElseGet(() -> transactions.run(() -> nameOnce(account)));
  }

  /** For operators, whose look must not use up a name that they may be about to give. */
  public Optional<Names> namesIfAny(Account account) {
    return names.find(account.id());
  }

  public Optional<LoginName> loginNameOf(Account account) {
    return loginNames.of(account.id());
  }

  public Optional<Language> languageOf(Account account) {
    return languages.find(account.id()).map(AccountLanguage::language);
  }

  public Map<String, Object> claimsOf(Account account) {
    return CustomClaim.mergedFor(account, claims.of(ClaimHolder.allFor(account)));
  }

  /** Call it with the account locked, like the three below. Its earlier user names stay its own. */
  public Outcome<Names> rename(Account account, UserName name) {
    return names.reserve(name, account.id())
        ? Outcome.accepted(
            save(
                names
                    .find(account.id())
                    .orElseGet(() -> Names.first(account, name, time.now()))
                    .with(name, time.now())))
        : Outcome.refused(IdentityRefusal.USERNAME_TAKEN);
  }

  public Names rename(Account account, DisplayName name) {
    return save(namesOf(account).with(name, time.now()));
  }

  public void noteNewAddress(Account account) {
    names.find(account.id()).ifPresent(known -> save(known.touchedAt(time.now())));
  }

  public void forget(AccountId account) {
    names.remove(account);
    loginNames.remove(account);
    languages.remove(account);
    claims
        .of(List.of(ClaimHolder.of(account)))
        .forEach(claim -> claims.remove(claim.holder(), claim.name()));
  }

  /** Under the account's lock, so that neither a change nor a deletion is undone. */
  private Names nameOnce(Account account) {
    boolean exists = accounts.lock(account.id()).isPresent();
    return names
        .find(account.id())
        .orElseGet(
            () -> {
              Names first = Names.first(account, reserveOne(account), time.now());
              return exists ? save(first) : first;
            });
  }

  private UserName reserveOne(Account account) {
    for (UserName proposed : UserName.proposedFor(account).toList()) {
      if (names.reserve(proposed, account.id())) {
        return proposed;
      }
    }
    throw new IllegalStateException(
        "The name that holds the id of " + account.id() + " is another's");
  }

  private Names save(Names changed) {
    names.save(changed);
    return changed;
  }
}
