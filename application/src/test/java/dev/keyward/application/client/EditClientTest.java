package dev.keyward.application.client;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.Outcome;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditClientTest {
  private static final List<String> URIS = List.of("https://app.example.org/callback");
  private static final List<String> PLAIN = List.of("http://app.example.org/callback");

  private final World world = new World();
  private final ManageClients manage = world.use(ManageClients.class);
  private final TestApp app = TestApp.confidential(world);

  @Test
  void anEditKeepsTheIdTheSecretAndTheTokens() {
    ExchangeTokens.Tokens tokens = app.signIn(world.person("owner@example.org"));

    Client edited =
        accepted(edit(app, PLAIN, options(Requirement.NONE, "", AppSwitch.PLAIN_HTTP))).client();

    assertThat(world.use(Clients.class).find(app.client().id()).ifAccepted()).contains(edited);
    assertThat(edited.name()).isEqualTo("Renamed");
    assertThat(edited.secretDigest()).isEqualTo(app.client().secretDigest());
    app.assertLive(accepted(app.refresh(tokens.refresh())));
  }

  @Test
  void whatDoesNotFitTogetherIsRefusedAndChangesNothing() {
    TestApp open = TestApp.withoutSecret(world);
    List<App> before = manage.list();

    assertRefused(
        edit(open, URIS, options(Requirement.NONE, "", AppSwitch.CLIENT_CREDENTIALS)),
        ClientRefusal.NEEDS_SECRET);
    assertRefused(
        edit(open, URIS, options(Requirement.NONE, "", AppSwitch.INTROSPECTION)),
        ClientRefusal.NEEDS_SECRET);
    assertRefused(
        edit(app, URIS, options(Requirement.PASSKEY, "", AppSwitch.DEVICE_FLOW)),
        ClientRefusal.DEVICE_FLOW_CAN_BE_PHISHED);
    assertRefused(edit(app, PLAIN, AppOptions.DEFAULT), ClientRefusal.REDIRECT_URI_INVALID);
    assertRefused(edit(app, List.of(), AppOptions.DEFAULT), ClientRefusal.REDIRECT_URI_INVALID);
    for (String uri : List.of(PLAIN.get(0), "org.example.app:/logout", "/logout")) {
      assertRefused(
          edit(app, URIS, options(Requirement.NONE, uri)), ClientRefusal.BACK_CHANNEL_URI_INVALID);
    }
    assertRefused(
        edit(
            app,
            URIS,
            new AppOptions(ClaimRelease.ALL, Requirement.NONE, Set.of(), "", "a b", List.of())),
        ClientRefusal.AUDIENCE_INVALID);
    assertRefused(
        edit(
            app,
            URIS,
            new AppOptions(ClaimRelease.ALL, Requirement.NONE, Set.of(), "", "", List.of("a b"))),
        ClientRefusal.SCOPE_INVALID);
    assertRefused(
        manage.edit(
            app.client().id(),
            old ->
                new ManageClients.Draft("Wiki", URIS, List.of(), List.of(), /* isPublic= */ true),
            Actor.COMMAND_LINE),
        ClientRefusal.KIND_IS_FIXED);
    assertRefused(
        manage.edit(new ClientId("none"), old -> old, Actor.COMMAND_LINE), ClientRefusal.UNKNOWN);

    assertThat(manage.list()).isEqualTo(before);
  }

  @Test
  void anOlderAppKeepsItsClaimsThroughAnEdit() {
    world.use(AppOptionsStore.class).remove(app.client().id());

    assertThat(
            accepted(manage.edit(app.client().id(), old -> old, Actor.COMMAND_LINE))
                .options()
                .claims())
        .isEqualTo(ClaimRelease.BASIC);
  }

  private Outcome<App> edit(TestApp edited, List<String> uris, AppOptions options) {
    return manage.edit(
        edited.client().id(),
        old ->
            new ManageClients.Draft("Renamed", uris, List.of(), List.of(), old.isPublic(), options),
        Actor.COMMAND_LINE);
  }

  private static AppOptions options(
      Requirement requirement, String backChannel, AppSwitch... switches) {
    return new AppOptions(
        ClaimRelease.ALL, requirement, Set.of(switches), backChannel, "", List.of());
  }
}
