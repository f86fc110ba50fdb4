package dev.keyward.application.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.common.Token;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private final World world = new World();
  private final Sessions sessions = world.use(Sessions.class);
  private final Person owner = world.person("owner@example.org");
  private final Token token = owner.admission.token();

  @Test
  void endsWhenIdle() {
    world.pass(Duration.ofHours(2));

    assertThat(sessions.resume(token)).isEmpty();
  }

  @Test
  void activityKeepsItUntilTheAbsoluteLimit() {
    for (int hour = 1; hour < 12; hour++) {
      world.pass(Duration.ofHours(1));
      assertThat(sessions.resume(token)).isPresent();
    }
    world.pass(Duration.ofHours(1));

    assertThat(sessions.resume(token)).isEmpty();
  }

  @Test
  void endsAtLogout() {
    world.use(LogOut.class).of(sessions.resume(token).orElseThrow().session());

    assertThat(sessions.resume(token)).isEmpty();
  }

  @Test
  void endsWhenTheAccountIsDisabled() {
    world.stores.accounts().update(owner.account().disable());

    assertThat(sessions.resume(token)).isEmpty();
  }

  @Test
  void whatIsStoredDoesNotOpenIt() {
    assertThat(sessions.resume(new Token(owner.user().session().id().digest()))).isEmpty();
  }
}
