package dev.keyward.application.secondfactor;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A fake that keeps the authenticator app store's contract. */
public final class InMemoryAuthenticatorAppStore implements AuthenticatorAppStore {
  private final InMemoryTable<AccountId, AuthenticatorApp> apps;

  public InMemoryAuthenticatorAppStore(InMemoryDatabase database) {
    this.apps = database.ownedTable(AuthenticatorApp::account, AuthenticatorApp::account);
  }

  @Override
  public Optional<AuthenticatorApp> find(AccountId account) {
    return apps.find(account);
  }

  @Override
  public void save(AuthenticatorApp app) {
    apps.remove(app.account());
    apps.add(app);
  }

  @Override
  public void remove(AccountId account) {
    apps.remove(account);
  }

  @Override
  public List<AccountId> ownersAfter(AccountId last, int limit) {
    return apps.where(app -> app.account().toString().compareTo(last.toString()) > 0)
        .map(AuthenticatorApp::account)
        .sorted(Comparator.comparing(AccountId::toString))
        .limit(limit)
        .toList();
  }
}
