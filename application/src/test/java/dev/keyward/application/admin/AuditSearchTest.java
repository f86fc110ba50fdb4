package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.World;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Slice;
import dev.keyward.domain.session.Device;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AuditSearchTest {
  private final World world = new World();
  private final AuditSearch search = world.use(AuditSearch.class);

  @Test
  void bothDaysCountInFullInUtc() {
    for (String at :
        List.of(
            "2030-01-30T23:59:59.999Z",
            "2030-01-31T00:00:00Z",
            "2030-01-31T23:59:59.999Z",
            "2030-02-01T00:00:00Z")) {
      world
          .stores
          .audit()
          .add(
              new AuditEvent(
                  Instant.parse(at), EventKind.EXPORTED, Optional.empty(), "", Device.UNKNOWN));
    }

    assertThat(accepted(page("2030-01-31", "2030-01-31")).items())
        .map(entry -> entry.event().at().toString())
        .containsExactly("2030-01-31T23:59:59.999Z", "2030-01-31T00:00:00Z");
    assertThat(accepted(page("2030-02-01", "")).items()).hasSize(1);
    assertThat(accepted(page("", "2030-01-31")).items()).hasSize(3);
  }

  @Test
  void refusesWhatIsNoDayAndAnEndBeforeTheStart() {
    for (String typed : List.of("2030-02-30", "31.01.2030", "+999999999-12-31", "today")) {
      assertRefused(page(typed, ""), AdminRefusal.DATE_INVALID);
      assertRefused(page("", typed), AdminRefusal.DATE_INVALID);
    }
    assertRefused(page("2030-02-01", "2030-01-31"), AdminRefusal.DATES_REVERSED);
  }

  @Test
  void anUnknownUserIsRefusedRatherThanTakenForEveryone() {
    assertRefused(
        search.all(new AuditSearch.Query("nobody@example.org", "", "", "")),
        AdminRefusal.NO_SUCH_USER);
  }

  private Outcome<Slice<AuditSearch.Entry>> page(String from, String to) {
    return search.page(new AuditSearch.Query("", "", from, to), 1);
  }
}
