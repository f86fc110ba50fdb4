package dev.keyward.application.forwardauth;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.session.Sessions;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.passkey.RelyingParty;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HostGuardTest extends GuardedApps {
  private final ManageUsers users = world.use(ManageUsers.class);
  private String pass;

  @BeforeEach
  void enter() {
    pass = accepted(handover.finish(accepted(begin(APP)), APP, state)).pass();
    assertThat(accepted(verify(APP))).isEqualTo(owner.account());
  }

  @Test
  void aPassOpensNoOtherHostAndIsNoSession() {
    assertRefused(verify(OTHER), ForwardAuthRefusal.NO_PASS);
    assertThat(Token.parse(pass).flatMap(world.use(Sessions.class)::resume)).isEmpty();
  }

  @Test
  void neitherASessionsTokenNorItsStoredDigestIsAPass() {
    Token token = owner.admission.token();

    for (String other : List.of("", token.text(), token.digest().toBase64Url())) {
      assertRefused(world.use(HostGuard.class).verify(APP, other), ForwardAuthRefusal.NO_PASS);
    }
  }

  @Test
  void aPassEndsAtLogout() {
    owner.logOut();

    assertRefused(verify(APP), ForwardAuthRefusal.NO_PASS);
  }

  @Test
  void aPassExpiresWithItsSession() {
    world.pass(Duration.ofHours(2));

    assertRefused(verify(APP), ForwardAuthRefusal.NO_PASS);
  }

  @Test
  void disablingEndsAPassForGood() {
    accepted(users.disable(owner.account().id(), COMMAND_LINE));
    assertRefused(verify(APP), ForwardAuthRefusal.NO_PASS);

    accepted(users.enable(owner.account().id(), COMMAND_LINE));
    assertRefused(verify(APP), ForwardAuthRefusal.NO_PASS);
  }

  @Test
  void groupChangesHoldOnTheNextRequest() {
    list(APP.host(), "Staff,guests");
    assertRefused(verify(APP), ForwardAuthRefusal.NOT_IN_GROUP);

    accepted(
        users.regroup(owner.account().id(), held -> Set.of(new GroupName("staff")), COMMAND_LINE));
    accepted(verify(APP));

    accepted(users.regroup(owner.account().id(), held -> Set.of(GroupName.ADMIN), COMMAND_LINE));
    assertRefused(verify(APP), ForwardAuthRefusal.NOT_IN_GROUP);
  }

  @Test
  void anUnlistedHostIsDeniedAtOnce() {
    accepted(world.use(ManageHosts.class).remove(APP.host(), COMMAND_LINE));

    assertRefused(verify(APP), ForwardAuthRefusal.HOST_NOT_LISTED);
  }

  @Test
  void plainHttpMustBeAllowed() {
    AppUrl plain = url("http://app.example.org/");
    assertRefused(verify(plain), ForwardAuthRefusal.PLAIN_HTTP);

    list(plain.origin());
    accepted(verify(plain));
  }

  @Test
  void aListedHostIsDeniedOnceKeywardMovesThere() {
    world.provide(new RelyingParty("example.org", "Example", Set.of(APP.origin() + ":8443")));

    assertRefused(verify(APP), ForwardAuthRefusal.HOST_IS_KEYWARDS);
  }

  private Outcome<Account> verify(AppUrl url) {
    return world.use(HostGuard.class).verify(url, pass);
  }
}
