package dev.keyward.adapter.store.secondfactor;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlAuthenticatorAppStore implements AuthenticatorAppStore {
  private final AuthenticatorAppRepository rows;

  SqlAuthenticatorAppStore(AuthenticatorAppRepository rows) {
    this.rows = rows;
  }

  @Override
  public Optional<AuthenticatorApp> find(AccountId account) {
    return rows.findByAccountId(Columns.binary(account)).map(AuthenticatorAppRow::toApp);
  }

  @Override
  public void save(AuthenticatorApp app) {
    if (find(app.account()).isPresent()) {
      rows.update(AuthenticatorAppRow.of(app));
    } else {
      rows.insert(AuthenticatorAppRow.of(app));
    }
  }

  @Override
  public void remove(AccountId account) {
    rows.deleteByAccountId(Columns.binary(account));
  }

  @Override
  public List<AccountId> ownersAfter(AccountId last, int limit) {
    return rows.findAfter(Columns.binary(last), limit).stream()
        .map(row -> row.toApp().account())
        .toList();
  }
}
