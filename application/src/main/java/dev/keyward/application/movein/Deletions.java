package dev.keyward.application.movein;

import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.passkey.CredentialId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What was deleted here, so that a second run does not bring it back. */
final class Deletions {

  /**
   * The log does not name the key, and the last two may drop keys without an event of their own.
   */
  private static final List<EventKind> ENDING_KEYS =
      List.of(EventKind.PASSKEY_DELETED, EventKind.RECOVERED, EventKind.EMAIL_CONFIRMED);

  private final Set<AccountId> accounts = new HashSet<>();
  private final AuditStore events;

  private final DeletedKeys keys;

  Deletions(AuditStore events, DeletedKeys keys) {
    this.keys = keys;
    this.events = events;
    Events.ofKind(events, EventKind.USER_DELETED)
        .forEach(event -> event.account().ifPresent(accounts::add));
  }

  /** Only an operator's deletions: someone who deletes their own account leaves no trace. */
  boolean include(AccountId account) {
    return accounts.contains(account);
  }

  Set<CredentialId> among(List<CredentialId> ids) {
    return keys.among(ids);
  }

  /** For deletions from before keys were remembered. */
  boolean mayIncludeKeysOf(AccountId account) {
    return !events.of(account, 0, 1).isEmpty()
        && ENDING_KEYS.stream()
            .map(kind -> new AuditFilter(Optional.of(account), Optional.of(kind)))
            .anyMatch(filter -> !events.matching(filter, 0, 1).isEmpty());
  }
}
