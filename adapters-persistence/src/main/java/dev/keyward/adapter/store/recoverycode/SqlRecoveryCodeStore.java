package dev.keyward.adapter.store.recoverycode;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

@Singleton
final class SqlRecoveryCodeStore implements RecoveryCodeStore {
  private final RecoveryCodeRepository rows;

  SqlRecoveryCodeStore(RecoveryCodeRepository rows) {
    this.rows = rows;
  }

  @Override
  public void replace(AccountId account, List<Bytes> digests) {
    rows.deleteByAccountId(Columns.binary(account));
    digests.forEach(
        digest -> rows.insert(new RecoveryCodeRow(digest.toArray(), Columns.binary(account))));
  }

  @Override
  public boolean spend(AccountId account, Bytes digest) {
    return rows.deleteByIdAndAccountId(digest.toArray(), Columns.binary(account)) == 1;
  }

  @Override
  public int count(AccountId account) {
    return rows.countByAccountId(Columns.binary(account));
  }

  @Override
  public void addAll(Map<AccountId, List<Bytes>> digests) {
    List<RecoveryCodeRow> all = new ArrayList<>();
    digests.forEach(
        (account, own) ->
            own.forEach(
                digest -> all.add(new RecoveryCodeRow(digest.toArray(), Columns.binary(account)))));
    if (!all.isEmpty()) {
      rows.saveAll(all);
    }
  }
}
