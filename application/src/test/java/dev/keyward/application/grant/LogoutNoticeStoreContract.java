package dev.keyward.application.grant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.grant.LogoutNotice;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link LogoutNoticeStore} does. Its accounts and clients are stored nowhere. */
public interface LogoutNoticeStoreContract {
  LogoutNoticeStore logoutNotices();

  private LogoutNotice storedNotice(long dueAt) {
    LogoutNotice notice =
        new LogoutNotice(
            StoreSamples.accountId().value(),
            new ClientId("an app"),
            StoreSamples.accountId(),
            StoreSamples.accountId().value(),
            0,
            Instant.ofEpochMilli(dueAt));
    logoutNotices().add(notice);
    return notice;
  }

  @Test
  default void givesTheNoticesThatAreDueOldestFirst() {
    LogoutNotice second = storedNotice(2);
    LogoutNotice first = storedNotice(1);
    LogoutNotice later = storedNotice(3);

    assertThat(logoutNotices().due(second.dueAt(), 9)).containsExactly(first, second);
    assertThat(logoutNotices().due(second.dueAt(), 1)).containsExactly(first);
    List.of(first, second, later).forEach(notice -> logoutNotices().remove(notice.id()));
    assertThat(logoutNotices().due(later.dueAt(), 9)).isEmpty();
  }

  @Test
  default void oneOfManyClaimsANotice() {
    LogoutNotice seen = storedNotice(100);
    LogoutNotice claimed = seen.attempt(seen.dueAt());

    assertThat(Races.winners(() -> logoutNotices().replace(seen, claimed))).isOne();
    assertThat(logoutNotices().due(claimed.dueAt(), 9)).contains(claimed).doesNotContain(seen);
  }
}
