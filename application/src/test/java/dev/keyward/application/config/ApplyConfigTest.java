package dev.keyward.application.config;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.client.Clients;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.ServiceTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.outside.Outsider;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.outside.OutsideRefusal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ApplyConfigTest {
  private static final String SECRET = ConfigDraft.SECRET;
  private static final ClientId WIKI = new ClientId("wiki");

  private final World world = new World();

  private ConfigDraft file() {
    return new ConfigDraft(world);
  }

  private List<AuditEvent> events() {
    return world
        .stores
        .audit()
        .matching(new AuditFilter(Optional.empty(), Optional.empty()), 0, 1000);
  }

  private TestApp wiki() {
    return new TestApp(world, accepted(world.use(Clients.class).find(WIKI)));
  }

  private List<Object> everything() {
    return List.of(
        world.use(ManageClients.class).list(),
        world.use(ManageHosts.class).list(),
        world.use(ManageProviders.class).list(),
        world.use(Declared.class).now(),
        events());
  }

  @Test
  void addsEachKindAsTheWorkOfTheFile() {
    assertThat(file().oneOfEach().apply())
        .containsExactly("app wiki added", "host files.example.org added", "provider corp added");

    accepted(world.use(Clients.class).authenticate(WIKI, Optional.of(SECRET)));
    assertThat(events())
        .extracting(AuditEvent::kind)
        .containsExactly(EventKind.PROVIDER_SAVED, EventKind.HOST_SAVED, EventKind.CLIENT_ADDED);
    assertThat(events()).extracting(AuditEvent::actor).containsOnly("config file");
  }

  @Test
  void anUnchangedFileChangesAndEndsNothing() {
    file().oneOfEach().apply();
    ExchangeTokens.Tokens tokens = wiki().signIn(world.person("owner@example.org"));
    List<Object> before = everything();

    assertThat(file().oneOfEach().apply()).isEmpty();

    assertThat(everything()).isEqualTo(before);
    wiki().assertLive(tokens);
  }

  @Test
  void aChangeNamesItsKeysAlsoThoseThatWereLeftOut() {
    file()
        .app("wiki", SECRET, "staff")
        .host("a.example.org", HostChanges.requiring(Requirement.PASSKEY), "staff")
        .apply();

    ApplyConfig.Applied applied =
        accepted(
            file().app("wiki", SECRET + "0").host("a.example.org", HostChanges.NONE).attempt());

    assertThat(applied.changes())
        .extracting(Change::text)
        .containsExactly("changed (client-secret-file, group)", "changed (group, require)");
  }

  @Test
  void aPreviewNamesTheChangesAndMakesNone() {
    file().app("old", SECRET).apply();
    List<Object> before = everything();

    ApplyConfig.Applied preview =
        accepted(world.use(ApplyConfig.class).preview(file().oneOfEach().config()));

    assertThat(everything()).isEqualTo(before);
    assertThat(preview.changes())
        .hasSize(4)
        .isEqualTo(accepted(file().oneOfEach().attempt()).changes());
  }

  @Test
  void aNewGroupShutsOutWhoeverIsNotInIt() {
    file().app("wiki", SECRET).apply();
    ExchangeTokens.Tokens tokens = wiki().signIn(world.person("owner@example.org"));

    assertThat(file().app("wiki", SECRET, "staff").apply()).containsExactly("app wiki changed");

    assertRefused(wiki().userOf(tokens.access()), OidcRefusal.TOKEN_INVALID);
    assertThat(events().get(0).kind()).isEqualTo(EventKind.CLIENT_CHANGED);
  }

  @Test
  void aNewSecretEndsTheAppsOwnTokensButNotItsUsers() {
    file().app("wiki", SECRET).apply();
    ExchangeTokens.Tokens users = wiki().signIn(world.person("owner@example.org"));
    String own = ownToken();
    assertThat(wiki().introspect(own)).isPresent();

    file().app("wiki", SECRET + "2").apply();

    assertRefused(
        world.use(Clients.class).authenticate(WIKI, Optional.of(SECRET)),
        ClientRefusal.WRONG_SECRET);
    accepted(world.use(Clients.class).authenticate(WIKI, Optional.of(SECRET + "2")));
    assertThat(wiki().introspect(own)).isEmpty();
    wiki().assertLive(users);
    assertThat(events().get(0).kind()).isEqualTo(EventKind.CLIENT_SECRET_ROTATED);
  }

  @Test
  void aSecretThatComesBackRevivesNoToken() {
    file().app("wiki", SECRET).apply();
    String own = ownToken();

    file().app("wiki", SECRET + "2").apply();
    file().app("wiki", SECRET).apply();

    assertThat(wiki().introspect(own)).isEmpty();
    assertThat(wiki().introspect(ownToken())).isPresent();
  }

  @Test
  void anAppThatComesBackRevivesNoTokenOfItsOwn() {
    file().app("wiki", SECRET).apply();
    String own = ownToken();

    file().apply();
    file().app("wiki", SECRET).apply();

    assertThat(wiki().introspect(own)).isEmpty();
    assertThat(wiki().introspect(ownToken())).isPresent();
  }

  private String ownToken() {
    return accepted(world.use(ServiceTokens.class).issue(wiki().client(), List.of())).text();
  }

  @Test
  void whatLeavesTheFileIsRemovedForGoodAndWhatWasMadeByHandStays() {
    TestApp byHand = TestApp.confidential(world);
    accepted(world.use(ManageHosts.class).add("hand.example.org", List.of(), Actor.COMMAND_LINE));
    file().oneOfEach().host("*.tools.example.org", HostChanges.NONE).apply();
    ExchangeTokens.Tokens tokens = wiki().signIn(world.person("owner@example.org"));

    assertThat(file().apply())
        .containsExactly(
            "app wiki removed",
            "host *.tools.example.org removed",
            "host files.example.org removed",
            "provider corp removed");

    assertThat(world.use(ManageClients.class).list())
        .extracting(App::client)
        .containsExactly(byHand.client());
    assertThat(world.stores.hosts().all())
        .extracting(GuardedHost::name)
        .containsExactly("hand.example.org");
    assertThat(world.use(ManageProviders.class).list()).isEmpty();
    file().oneOfEach().apply();
    wiki().assertDead(tokens);
  }

  @Test
  void anOptionThatLeavesAHostGoesBackToItsDefault() {
    file()
        .host(
            "http://files.example.org",
            new HostChanges(
                Optional.of(Requirement.PASSKEY),
                List.of("/a/"),
                Optional.of(List.of("/b/=ops")),
                true,
                Optional.of(false)),
            "staff")
        .apply();

    assertThat(file().host("files.example.org", HostChanges.NONE).apply())
        .containsExactly("host files.example.org changed");

    assertThat(world.use(ManageHosts.class).list())
        .containsExactly(
            new ListedHost(
                new GuardedHost("files.example.org", false, Audience.EVERYONE),
                HostOptions.OF_NEW_HOST));
  }

  @Test
  void whatWasMadeByHandIsTakenOverWithItsSecretAndTokens() {
    ManageClients.Registered made =
        accepted(
            world
                .use(ManageClients.class)
                .add(
                    ManageClients.Draft.of(file().app("any", SECRET).config().apps().get(0).app()),
                    Actor.COMMAND_LINE));
    accepted(world.use(ManageHosts.class).add("files.example.org", List.of(), Actor.COMMAND_LINE));
    TestApp app = new TestApp(world, made.client());
    ExchangeTokens.Tokens tokens = app.signIn(world.person("owner@example.org"));
    String id = made.client().id().text();

    assertThat(
            file()
                .app(id, made.secret().orElseThrow().text())
                .host("FILES.example.org", HostChanges.NONE, "staff")
                .apply())
        .containsExactly(
            "app " + id + " taken over", "host files.example.org taken over and changed");

    app.assertLive(tokens);
    assertThat(world.stores.clients().find(made.client().id())).contains(made.client());
    assertRefused(
        world.use(ManageClients.class).remove(made.client().id(), Actor.COMMAND_LINE),
        DeclaredRefusal.READ_ONLY);
  }

  @Test
  void anAppCannotBecomePublicAndNothingElseIsAppliedThen() {
    file().oneOfEach().apply();
    List<Object> before = everything();

    assertThat(file().app("new", SECRET).app("wiki", "").attempt().ifRefused())
        .contains(new Refusal(ClientRefusal.KIND_IS_FIXED, "app wiki"));

    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void aRefusalOfTheLastWriteUndoesTheEarlierOnes() {
    file().app("old", SECRET).apply();
    List<Object> before = everything();

    assertThat(file().oneOfEach().provider("twin", Outsider.ISSUER, "").attempt().ifRefused())
        .contains(new Refusal(OutsideRefusal.ISSUER_TAKEN, "provider twin"));

    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void aLowerRevisionIsPassedOverButAnEqualOneIsApplied() {
    file().revision(2).oneOfEach().apply();
    List<Object> before = everything();

    assertThat(accepted(file().revision(1).attempt()).supersededBy()).contains(2L);
    assertThat(accepted(world.use(ApplyConfig.class).preview(file().config())).supersededBy())
        .contains(2L);

    assertThat(everything()).isEqualTo(before);
    assertThat(file().revision(2).apply()).hasSize(3);
  }
}
