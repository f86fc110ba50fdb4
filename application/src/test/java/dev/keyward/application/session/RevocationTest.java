package dev.keyward.application.session;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.RevokeAccess;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.Session;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What the model-based test cannot see from outside: the records that an ending leaves. */
class RevocationTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final AccountId id = owner.account().id();

  @Test
  void aLogoutLeavesNoLineage() {
    TestApp.confidential(world).signIn(owner);

    owner.logOut();

    assertThat(world.use(Lineages.class).allOf(id)).isEmpty();
  }

  @Test
  void norDoesALinkThatEnds() {
    accepted(world.use(ChangeEmail.class).request(owner.user(), "new@example.org"));

    accepted(world.use(EndSessions.class).of(id, COMMAND_LINE));

    assertThat(world.use(Lineages.class).allOf(id)).isEmpty();
  }

  @Test
  void aRemovedKeyTakesItsExpiredSessionsAlongToo() {
    CredentialId key = owner.addPasskey();
    Session expired = accepted(owner.logIn(key)).user().session();
    world.pass(Duration.ofDays(1));

    accepted(world.use(RevokeAccess.class).key(id, key, COMMAND_LINE));

    assertThat(world.stores.sessions().find(expired.id())).isEmpty();
  }

  @Test
  void eachEndingOfSessionsIsInTheHistory() {
    OwnSessions sessions = world.use(OwnSessions.class);
    CredentialId key = owner.addPasskey();

    accepted(
        sessions.end(
            owner.user(), accepted(owner.logIn(key)).user().session().id(), owner.browser));
    accepted(sessions.endOthers(owner.user(), owner.browser));
    owner.turnSecondFactorOn();
    accepted(world.use(RemoveWayIn.class).password(owner.user(), owner.browser));
    accepted(world.use(EndSessions.class).of(id, COMMAND_LINE));

    assertThat(world.stores.audit().of(id, 0, 50))
        .filteredOn(event -> event.kind() == EventKind.SESSIONS_ENDED)
        .hasSize(5);
  }
}
