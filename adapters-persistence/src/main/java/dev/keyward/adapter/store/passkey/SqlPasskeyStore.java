package dev.keyward.adapter.store.passkey;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.sharedcommit.SharedCommit;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlPasskeyStore implements PasskeyStore {
  private final PasskeyRepository rows;
  private final SharedCommit sharedCommit;

  SqlPasskeyStore(PasskeyRepository rows, SharedCommit sharedCommit) {
    this.rows = rows;
    this.sharedCommit = sharedCommit;
  }

  @Override
  public boolean add(Passkey passkey) {
    return SqlErrors.unlessDuplicate(() -> rows.insert(PasskeyRow.of(passkey)));
  }

  @Override
  public Optional<Passkey> find(CredentialId id) {
    return sharedCommit
        .batch()
        .map(batch -> BatchedPasskeys.lock(batch, id))
        .orElseGet(() -> rows.findById(id.bytes().toArray()).map(PasskeyRow::toPasskey));
  }

  @Override
  public Optional<Passkey> lock(CredentialId id) {
    return sharedCommit
        .batch()
        .map(batch -> BatchedPasskeys.lock(batch, id))
        .orElseGet(() -> rows.findByIdForUpdate(id.bytes().toArray()).map(PasskeyRow::toPasskey));
  }

  @Override
  public List<Passkey> ownedBy(AccountId owner) {
    return rows.findByAccountIdOrderByAddedAt(Columns.binary(owner)).stream()
        .map(PasskeyRow::toPasskey)
        .toList();
  }

  @Override
  public void update(Passkey passkey) {
    sharedCommit
        .batch()
        .ifPresentOrElse(
            batch -> BatchedPasskeys.update(batch, passkey), () -> update(PasskeyRow.of(passkey)));
  }

  private void update(PasskeyRow row) {
    rows.update(row.id(), row.name(), row.signCount(), row.backupState(), row.lastUsedAt());
  }

  @Override
  public void remove(CredentialId id) {
    rows.deleteById(id.bytes().toArray());
  }

  @Override
  public List<Passkey> findAll(List<CredentialId> ids) {
    return ids.isEmpty()
        ? List.of()
        : rows.findByIdIn(ids.stream().map(id -> id.bytes().toArray()).toList()).stream()
            .map(PasskeyRow::toPasskey)
            .toList();
  }

  @Override
  public void addAll(List<Passkey> passkeys) {
    rows.saveAll(passkeys.stream().map(PasskeyRow::of).toList());
  }
}
