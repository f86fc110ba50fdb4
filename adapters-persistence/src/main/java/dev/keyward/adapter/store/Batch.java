package dev.keyward.adapter.store;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the sign-ins of one shared transaction have read and want to write. Their passkeys and
 * accounts are locked by one query, and their writes are held back to go out table by table, so the
 * number of statements does not grow with the number of sign-ins.
 *
 * <p>A held write is taken to succeed. If it fails, as a replayed challenge does, the transaction
 * is rolled back before anyone has seen a result, and each sign-in runs again on its own.
 */
public final class Batch {
  private final List<CredentialId> expected;
  private final Map<CredentialId, Passkey> passkeys = new HashMap<>();
  private final Map<AccountId, Account> accounts = new HashMap<>();
  private final Map<String, List<@Nullable Object[]>> held = new LinkedHashMap<>();
  private boolean locked;
  private boolean abandoned;

  Batch(List<CredentialId> expected) {
    this.expected = expected;
  }

  /** The first call has all expected passkeys locked and passed to {@link #remember}. */
  public Optional<Passkey> passkey(CredentialId id, Consumer<List<CredentialId>> lockAll) {
    if (!expected.contains(id)) {
      throw abandon();
    }
    if (!locked) {
      lockAll.accept(expected);
      locked = true;
    }
    return Optional.ofNullable(passkeys.get(id));
  }

  /** The owner of a locked passkey. */
  public Account account(AccountId id) {
    return Optional.ofNullable(accounts.get(id)).orElseThrow(this::abandon);
  }

  public void remember(Passkey passkey, Account owner) {
    passkeys.put(passkey.id(), passkey);
    accounts.put(owner.id(), owner);
  }

  /** A later sign-in with the same passkey must see this one's counter. */
  public void replace(Passkey passkey) {
    if (passkeys.replace(passkey.id(), passkey) == null) {
      throw abandon();
    }
  }

  void hold(String sql, @Nullable Object[] values) {
    held.computeIfAbsent(sql, first -> new ArrayList<>()).add(values);
  }

  /** The values of the held writes, by statement. */
  Map<String, List<@Nullable Object[]>> finish() {
    if (abandoned) {
      throw abandon();
    }
    return held;
  }

  /**
   * For any other use of the store, which would miss what is held here. Catching it does not help.
   */
  RuntimeException abandon() {
    abandoned = true;
    return new IllegalStateException("This work cannot be done in a batch");
  }
}
