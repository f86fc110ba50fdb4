package dev.keyward.application.home;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.waysin.Safety;
import dev.keyward.domain.waysin.WaysIn;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LauncherTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");

  @Test
  void listsWhatThePersonMayEnterAndABrowserCanOpen() {
    app(
        "wiki",
        /* isPublic= */ false,
        List.of(),
        "http://localhost:3000/back",
        "https://wiki.example.net:8443/oidc/back?x=1");
    app("Payroll", /* isPublic= */ false, List.of("staff"), "https://pay.example.net/back");
    app("Tool", /* isPublic= */ true, List.of(), "http://127.0.0.1/back", "org.example.tool:/back");
    host("board.example.net");
    host("http://old.example.net");
    host("wiki.example.net");
    host("*.lab.example.net");
    host("secret.example.net", "staff");

    assertThat(world.use(Launcher.class).entriesFor(owner.account()))
        .map(entry -> entry.name() + " " + entry.address().text())
        .containsExactly(
            "board https://board.example.net/",
            "old http://old.example.net/",
            "wiki https://wiki.example.net:8443/");
  }

  @Test
  void anOperatorsAddressWinsAndMustBeOnTheWeb() {
    assertRefused(openedAt("javascript:alert(1)"), ClientRefusal.HOME_URL_INVALID);
    assertRefused(
        openedAt("https://example.net/" + "x".repeat(481)), ClientRefusal.HOME_URL_INVALID);
    accepted(openedAt(" https://example.net/wiki/#start "));

    assertThat(world.use(Launcher.class).entriesFor(owner.account()))
        .map(entry -> entry.address().text())
        .containsExactly("https://example.net/wiki/#start");
  }

  private Outcome<?> openedAt(String url) {
    return world
        .use(ManageClients.class)
        .add(
            new ManageClients.Draft(
                "Wiki",
                List.of("https://example.net/wiki/back"),
                List.of(),
                List.of(),
                /* isPublic= */ false,
                AppOptions.DEFAULT.openedAt(url)),
            Actor.COMMAND_LINE);
  }

  @Test
  void eachStepLeadsToTheNextUntilNothingCanBePhished() {
    assertThat(safety()).isEqualTo(Safety.NO_PASSKEY);
    owner.addSecurityKey();
    assertThat(safety()).isEqualTo(Safety.NO_PASSKEY);
    owner.addPasskey();
    assertThat(safety()).isEqualTo(Safety.NO_RECOVERY_CODES);
    owner.createRecoveryCodes();
    assertThat(safety()).isEqualTo(Safety.PASSWORD);
    accepted(world.use(RemoveWayIn.class).password(owner.user(), owner.browser));
    assertThat(safety()).isEqualTo(Safety.MAIL_RECOVERY);
    owner.turnSecondFactorOn();
    assertThat(safety()).isEqualTo(Safety.STRONGEST);
    owner.addApp();
    assertThat(safety()).isEqualTo(Safety.MAIL_RECOVERY);
    accepted(world.use(Safeguards.class).turnMailRecoveryOff(owner.user(), owner.browser));
    assertThat(safety()).isEqualTo(Safety.STRONGEST);
  }

  @Test
  void codesRunLowAtThree() {
    List<String> codes = owner.createRecoveryCodes();
    codes.subList(0, 6).forEach(this::spend);
    assertThat(ways().codesRunLow()).isFalse();
    spend(codes.get(6));
    assertThat(ways().codesRunLow()).isTrue();
  }

  private void spend(String code) {
    assertThat(
            world.use(RecoveryCodes.class).spend(Optional.of(owner.account()), code, owner.browser))
        .isTrue();
  }

  private Safety safety() {
    return Safety.of(ways());
  }

  private WaysIn ways() {
    return world.use(WaysInLookup.class).of(owner.account());
  }

  private void app(String name, boolean isPublic, List<String> groups, String... uris) {
    accepted(
        world
            .use(ManageClients.class)
            .add(
                new ManageClients.Draft(name, List.of(uris), List.of(), groups, isPublic),
                Actor.COMMAND_LINE));
  }

  private void host(String name, String... groups) {
    accepted(world.use(ManageHosts.class).add(name, List.of(groups), Actor.COMMAND_LINE));
  }
}
