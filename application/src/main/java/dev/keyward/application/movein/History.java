package dev.keyward.application.movein;

import dev.keyward.application.audit.AuditStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.identity.ClaimHolder;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the log says has happened here since earlier imports, so that another run undoes none of it.
 * Where the log cannot tell, nothing is added.
 */
final class History {
  /** What a run may add to an account that is here already. */
  enum Addition {
    NAMES,
    GROUPS,
    CLAIMS,
    CREDENTIALS,
    OUTSIDE_LOGINS
  }

  private static final Duration LONGEST_RUN = Duration.ofHours(6);

  /** After any other, the account may have shed a credential, or be in other hands. */
  private static final Set<EventKind> HARMLESS =
      EnumSet.of(
          EventKind.SIGNED_IN,
          EventKind.SIGN_IN_REFUSED,
          EventKind.APP_SIGNED_IN,
          EventKind.APP_REVOKED,
          EventKind.DEVICE_APPROVED,
          EventKind.BROWSER_REMEMBERED,
          EventKind.PASSKEY_ADDED,
          EventKind.ENABLED,
          EventKind.GROUPS_CHANGED,
          EventKind.NAME_CHANGED,
          EventKind.USERNAME_CHANGED);

  private final AuditStore events;
  private final Optional<Instant> firstImport;
  private final Set<String> lostAClaim;

  History(AuditStore events) {
    this.events = events;

    this.firstImport =
        Events.ofKind(events, EventKind.USERS_IMPORTED)
            .map(AuditEvent::at)
            .min(Comparator.naturalOrder());
    this.lostAClaim =
        Events.ofKind(events, EventKind.CLAIM_REMOVED)
            .map(event -> event.detail().split(" ", 2)[0])
            .collect(Collectors.toSet());
  }

  boolean knowsOfAnImport() {
    return firstImport.isPresent();
  }

  Set<Addition> allowedFor(Account account) {
    Set<Addition> allowed = EnumSet.noneOf(Addition.class);
    // The oldest events are purged first, so the log is whole from its import's own event on.
    if (firstImport.filter(account.createdAt().plus(LONGEST_RUN)::isAfter).isEmpty()) {
      return allowed;
    }
    Set<EventKind> happened =
        Events.matching(events, new AuditFilter(Optional.of(account.id()), Optional.empty()))
            .map(AuditEvent::kind)
            .collect(Collectors.toSet());
    if (!happened.contains(EventKind.NAME_CHANGED)
        && !happened.contains(EventKind.USERNAME_CHANGED)) {
      allowed.add(Addition.NAMES);
    }
    if (!happened.contains(EventKind.GROUPS_CHANGED) && !happened.contains(EventKind.INVITED)) {
      allowed.add(Addition.GROUPS);
    }
    if (!lostAClaim.contains(ClaimHolder.of(account.id()).key())) {
      allowed.add(Addition.CLAIMS);
    }
    if (HARMLESS.containsAll(happened)) {
      allowed.add(Addition.CREDENTIALS);
    }
    // Spending a code must keep the codes out, but nothing else.
    if (happened.stream()
        .allMatch(kind -> HARMLESS.contains(kind) || kind == EventKind.CODE_USED)) {
      allowed.add(Addition.OUTSIDE_LOGINS);
    }
    return allowed;
  }
}
