package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.passkey.CredentialId;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstStepsTest {
  private final World world = new World();
  private final FirstSteps steps = world.use(FirstSteps.class);
  private final Person owner = world.person("owner@example.org");

  @Test
  void aSecondTrustedPasskeyIsASecondWayInAndAPasswordOrASecurityKeyIsNot() {
    owner.switchTo(owner.addPasskey());
    owner.addSecurityKey();
    assertThat(steps.needsSecondWayIn(owner.account())).isTrue();

    owner.addPasskey();
    assertThat(steps.needsSecondWayIn(owner.account())).isFalse();
  }

  @Test
  void whatAPasswordAddedAfterTheFirstPasskeyDoesNotCount() {
    CredentialId first = owner.addPasskey();
    owner.admission = accepted(owner.logIn());
    owner.addPasskey();
    owner.createRecoveryCodes();
    assertThat(steps.needsSecondWayIn(owner.account())).isTrue();

    owner.switchTo(first);
    owner.createRecoveryCodes();
    assertThat(steps.needsSecondWayIn(owner.account())).isFalse();
  }

  @Test
  void aHostCountsAsAFirstApp() {
    assertThat(steps.needsFirstApp()).isTrue();
    accepted(world.use(ManageHosts.class).add("app.example.org", List.of(), COMMAND_LINE));
    assertThat(steps.needsFirstApp()).isFalse();
  }
}
