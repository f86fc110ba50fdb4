package dev.keyward.adapter.store.passkey;

import dev.keyward.adapter.store.Batches;
import dev.keyward.adapter.store.Columns;
import dev.keyward.adapter.store.SqlErrors;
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
  private final Batches batches;
  private final BatchedPasskeys batched;

  SqlPasskeyStore(PasskeyRepository rows, Batches batches, BatchedPasskeys batched) {
    this.rows = rows;
    this.batches = batches;
    this.batched = batched;
  }

  @Override
  public boolean add(Passkey passkey) {
    return SqlErrors.unlessDuplicate(() -> rows.insert(PasskeyRow.of(passkey)));
  }

  @Override
  public Optional<Passkey> find(CredentialId id) {
    return batches
        .current()
        .map(batch -> batched.lock(batch, id))
        .orElseGet(() -> rows.findById(id.bytes().toArray()).map(PasskeyRow::toPasskey));
  }

  @Override
  public Optional<Passkey> lock(CredentialId id) {
    return batches
        .current()
        .map(batch -> batched.lock(batch, id))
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
    batches
        .current()
        .ifPresentOrElse(
            batch -> batched.update(batch, passkey), () -> update(PasskeyRow.of(passkey)));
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
