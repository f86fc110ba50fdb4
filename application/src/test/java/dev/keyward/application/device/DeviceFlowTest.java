package dev.keyward.application.device;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Device;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeviceFlowTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.withoutSecret(world).with(AppSwitch.DEVICE_FLOW);
  private final DeviceSignIn device = world.use(DeviceSignIn.class);
  private final DeviceApproval approval = world.use(DeviceApproval.class);
  private final DeviceSignIn.Started started = accepted(start(app));
  private final String code = started.userCode().text();

  @Test
  void theDevicePollsUntilItIsApprovedAndGetsTokensOnce() {
    assertRefused(poll(), OidcRefusal.AUTHORIZATION_PENDING);
    assertRefused(poll(), OidcRefusal.SLOW_DOWN);
    world.pass(DeviceRequest.INTERVAL);
    assertRefused(poll(), OidcRefusal.AUTHORIZATION_PENDING);

    accepted(
        approval.approve(
            owner.user(), " " + code.toLowerCase(Locale.ROOT).replace('-', ' '), owner.browser));

    assertRefused(
        world
            .use(ExchangeTokens.class)
            .redeem(
                app.client(),
                started.deviceCode().text(),
                CodeTerms.DEVICE.redirectUri(),
                Optional.empty()),
        OidcRefusal.REDIRECT_URI_DIFFERS);
    ExchangeTokens.Tokens tokens = accepted(poll());
    app.assertLive(tokens);
    assertRefused(approval.approve(owner.user(), code, owner.browser), OidcRefusal.CODE_UNKNOWN);
    assertRefused(poll(), OidcRefusal.GRANT_REUSED);
    app.assertDead(tokens);
  }

  @Test
  void aDenialIsFinal() {
    accepted(approval.deny(owner.user(), code));

    assertRefused(approval.approve(owner.user(), code, owner.browser), OidcRefusal.CODE_UNKNOWN);
    assertRefused(poll(), OidcRefusal.DEVICE_DENIED);
  }

  @Test
  void aRequestLastsTenMinutes() {
    world.pass(DeviceRequest.LIFETIME);

    assertRefused(approval.lookUp(owner.user(), code), OidcRefusal.CODE_UNKNOWN);
    assertRefused(poll(), OidcRefusal.DEVICE_CODE_EXPIRED);
  }

  @Test
  void itTakesTheSwitchAtEveryStep() {
    String waiting = accepted(start(app)).userCode().text();
    accepted(approval.approve(owner.user(), code, owner.browser));
    ExchangeTokens.Tokens tokens = accepted(poll());

    app.with();

    assertRefused(start(app), OidcRefusal.GRANT_TYPE_NOT_ALLOWED);
    assertRefused(poll(), OidcRefusal.GRANT_TYPE_NOT_ALLOWED);
    assertRefused(approval.lookUp(owner.user(), waiting), OidcRefusal.CODE_UNKNOWN);
    app.assertDead(tokens);
  }

  @Test
  void neitherAnotherAppNorAnOutsiderNorAnOrdinaryCodeGetsAnywhere() {
    TestApp staffOnly = TestApp.confidential(world, "staff").with(AppSwitch.DEVICE_FLOW);

    assertRefused(
        device.poll(staffOnly.client(), started.deviceCode().text()), OidcRefusal.GRANT_INVALID);
    assertRefused(
        approval.approve(owner.user(), accepted(start(staffOnly)).userCode().text(), owner.browser),
        OidcRefusal.NOT_IN_GROUP);
    assertRefused(device.poll(app.client(), app.code(owner).text()), OidcRefusal.GRANT_INVALID);
  }

  @Test
  void anApprovalIsNeverCalledPhishingResistant() {
    accepted(approval.approve(owner.switchTo(owner.addPasskey()), code, owner.browser));

    assertThat(app.claimsIn(accepted(poll()))).containsEntry("acr", "mfa");
  }

  @Test
  void guessesAreLimitedEvenBetweenRightCodes() {
    for (int i = 0; i < Limit.DEVICE_CODES.attempts() / 2; i++) {
      accepted(approval.lookUp(owner.user(), code));
      assertRefused(approval.lookUp(owner.user(), "BBBB-BBBB"), OidcRefusal.CODE_UNKNOWN);
    }

    assertRefused(approval.lookUp(owner.user(), code), Limit.DEVICE_CODES);
  }

  private Outcome<DeviceSignIn.Started> start(TestApp asking) {
    return device.start(asking.client(), Set.of(Scope.OPENID), new Device("192.0.2.9", ""));
  }

  private Outcome<ExchangeTokens.Tokens> poll() {
    return device.poll(app.client(), started.deviceCode().text());
  }
}
