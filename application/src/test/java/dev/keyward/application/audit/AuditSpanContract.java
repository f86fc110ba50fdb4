package dev.keyward.application.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.audit.TimeSpan;
import dev.keyward.domain.common.Batches;
import dev.keyward.domain.session.Device;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** How an {@link AuditStore} reads a span of time. Its default method keeps this. */
public interface AuditSpanContract extends StoreContract {
  private AuditEvent added(AccountId account, EventKind kind, Instant at) {
    AuditEvent event = new AuditEvent(at, kind, Optional.of(account), "", Device.UNKNOWN);
    stores().audit().add(event);
    return event;
  }

  private List<AuditEvent> during(
      TimeSpan span, Optional<AccountId> account, Optional<EventKind> kind) {
    return stores()
        .audit()
        .during(span, new AuditFilter(account, kind))
        .flatMap(List::stream)
        .toList();
  }

  @Test
  default void aSpanHoldsItsStartButNotItsEndInWhateverOrderEventsCame() {
    Instant start = Instant.parse("2033-05-06T00:00:00Z");
    TimeSpan span = new TimeSpan(start, start.plusSeconds(60));
    AccountId account = storedAccount().id();
    AuditEvent last = added(account, EventKind.ENABLED, span.until().minusMillis(1));
    added(account, EventKind.ENABLED, span.until());
    added(account, EventKind.ENABLED, start.minusMillis(1));
    AuditEvent first = added(account, EventKind.DISABLED, start);
    AuditEvent anothers = added(storedAccount().id(), EventKind.ENABLED, start);
    Optional<EventKind> kind = Optional.of(EventKind.ENABLED);

    assertThat(during(span, Optional.empty(), Optional.empty()))
        .containsExactly(anothers, first, last);
    assertThat(during(span, Optional.of(account), Optional.empty())).containsExactly(first, last);
    assertThat(during(span, Optional.empty(), kind)).containsExactly(anothers, last);
    assertThat(during(span, Optional.of(account), kind)).containsExactly(last);
    assertThat(
            during(
                new TimeSpan(start.minusSeconds(9), start.minusSeconds(8)),
                Optional.empty(),
                Optional.empty()))
        .isEmpty();
  }

  @Test
  default void goesOnBeyondOneBatch() {
    AccountId account = storedAccount().id();
    List<AuditEvent> added = new ArrayList<>();
    stores()
        .transactions()
        .perform(
            () -> {
              for (int i = 0; i <= Batches.SIZE; i++) {
                added.add(0, added(account, EventKind.ENABLED, StoreSamples.NOW.plusMillis(i)));
              }
            });

    assertThat(during(TimeSpan.ALWAYS, Optional.of(account), Optional.empty())).isEqualTo(added);
  }
}
