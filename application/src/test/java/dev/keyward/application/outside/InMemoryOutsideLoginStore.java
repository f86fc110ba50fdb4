package dev.keyward.application.outside;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A fake that keeps the outside login store's contract. */
public final class InMemoryOutsideLoginStore implements OutsideLoginStore {
  private static final Comparator<Bytes> UNSIGNED =
      Comparator.comparing(Bytes::toArray, Arrays::compareUnsigned);

  private final InMemoryTable<OutsideIdentity, OutsideLogin> rows;

  public InMemoryOutsideLoginStore(InMemoryDatabase database) {
    this.rows = database.table(OutsideLogin::identity);
  }

  @Override
  public boolean add(OutsideLogin login) {
    return rows.addIfAbsent(login);
  }

  @Override
  public Optional<OutsideLogin> find(OutsideIdentity identity) {
    return rows.find(identity);
  }

  @Override
  public List<OutsideLogin> of(AccountId account) {
    return rows.where(login -> login.account().equals(account))
        .sorted(Comparator.comparing(OutsideLogin::linkedAt))
        .toList();
  }

  @Override
  public List<OutsideLogin> at(String issuer, Bytes after, int limit) {
    return rows.where(
            login ->
                login.identity().issuer().equals(issuer)
                    && UNSIGNED.compare(login.identity().key(), after) > 0)
        .sorted(Comparator.comparing(login -> login.identity().key(), UNSIGNED))
        .limit(limit)
        .toList();
  }

  @Override
  public void remove(OutsideIdentity identity) {
    rows.remove(identity);
  }
}
