package dev.keyward.application.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.testing.FakeCourier;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClaimRelease;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The queue. Which endings are told is held by the model-based test. */
class BackChannelLogoutTest {
  private static final String WIKI = "https://wiki.example.org/logout";
  private static final String NOTES = "https://notes.example.org/logout";

  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = listeningAt(WIKI);
  private final LogoutDelivery delivery = world.use(LogoutDelivery.class);
  private final List<FakeCourier.Post> posts = world.courier.posts;

  @Test
  void theTokenNamesTheUserAndTheSignIn() {
    UUID grant =
        world.use(FakeSigner.class).contentOf(app.signIn(owner).idToken()).token().grant().id();
    app.code(owner);
    TestApp.confidential(world).signIn(owner);

    owner.logOut();

    assertThat(delivery.deliverDue()).isEmpty();
    assertThat(posts).extracting(FakeCourier.Post::uri).containsExactly(WIKI);
    assertThat(world.use(FakeSigner.class).claimsOf(posts.get(0).token()))
        .containsKeys("iat", "exp", "jti", "events")
        .doesNotContainKey("nonce")
        .containsAllEntriesOf(
            Map.of(
                "sid",
                grant.toString(),
                "sub",
                owner.account().id().toString(),
                "aud",
                app.client().id().text()));
    world.pass(Duration.ofDays(1));
    delivery.deliverDue();
    assertThat(posts).hasSize(1);
  }

  @Test
  void anAppThatIsDownIsTriedForAboutADay() {
    app.signIn(owner);
    owner.logOut();
    world.courier.apps = uri -> 503;
    Instant start = world.now();

    while (delivery.deliverDue().stream().noneMatch(LogoutDelivery.Failure::isLast)) {
      world.pass(Duration.ofSeconds(10));
      assertThat(world.now()).isBefore(start.plus(Duration.ofHours(26)));
    }

    assertThat(world.now()).isAfter(start.plus(Duration.ofHours(22)));
    assertThat(posts).hasSize(32);
    assertThat(world.use(LogoutNoticeStore.class).due(Instant.MAX, 9)).isEmpty();
  }

  @Test
  void anAppThatHangsIsWaitedForOnceAndCatchesUpLater() {
    app.signIn(owner);
    app.signIn(owner);
    listeningAt(NOTES).signIn(owner);
    owner.logOut();
    world.courier.apps =
        uri -> {
          world.pass(Duration.ofSeconds(uri.equals(WIKI) ? 4 : 0));
          return uri.equals(WIKI) ? 504 : 200;
        };

    assertThat(delivery.deliverDue()).hasSize(2);
    assertThat(posts).extracting(FakeCourier.Post::uri).containsExactly(WIKI, NOTES);

    world.courier.apps = uri -> 200;
    world.pass(Duration.ofSeconds(10));
    assertThat(delivery.deliverDue()).isEmpty();
    assertThat(posts).hasSize(4);
  }

  private TestApp listeningAt(String uri) {
    return TestApp.confidential(world)
        .with(new AppOptions(ClaimRelease.ALL, Requirement.NONE, Set.of(), uri, "", List.of()));
  }
}
