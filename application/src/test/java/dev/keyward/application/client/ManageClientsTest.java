package dev.keyward.application.client;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.client.RedirectUris;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManageClientsTest {
  private static final String CALLBACK = "https://app.example.org/callback";

  private final World world = new World();
  private final ManageClients manage = world.use(ManageClients.class);
  private final Clients clients = world.use(Clients.class);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/callback",
        "http://app.example.org/",
        "http://localhost.example.org/",
        "https:///callback",
        "https://app.example.org/*",
        CALLBACK + "#a",
        "https://user@app.example.org/",
        "javascript:alert(1)",
        "JavaScript://a/%0Aalert(1)",
        "file:///etc/passwd",
        "HTTP://app.example.org/",
        "http://172.32.0.1/",
        "http://10.0.0.1.example.org/",
        "http://134744072/",
        "https://a:70000/",
        "oc://user@host/",
        "data:text/html,a",
        CALLBACK + "\n" + CALLBACK,
        CALLBACK + "é"
      })
  void anUnsafeRedirectUriIsRefused(String uri) {
    assertRefused(add("Wiki", uri), ClientRefusal.REDIRECT_URI_INVALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CALLBACK + "?tenant=1",
        "http://127.0.0.1:3000/",
        "http://[::1]/",
        "http://wiki.localhost/",
        "org.example.app:/callback",
        "https://my_app.example.org:8443/cb"
      })
  void webLoopbackAndNativeAddressesAreTaken(String uri) {
    App app = accepted(add("Wiki", uri)).app();

    assertThat(app.client().redirectUris().all()).containsExactly(uri);
    assertThat(app.unsafeAddresses()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://192.168.1.10:3000/cb",
        "http://nas.local",
        "http://my_nas/cb",
        "http://[fd00::1]/",
        "oc://android.owncloud.com"
      })
  void theLocalNetworkAndShortSchemesAreTakenWithAWarning(String uri) {
    assertThat(accepted(add("Wiki", uri)).app().unsafeAddresses()).containsExactly(uri);
  }

  @ParameterizedTest
  @CsvSource({
    "http://127.0.0.1/cb, http://127.0.0.1:51004/cb, true",
    "http://[::1]:80/cb?a=1, http://[::1]:9/cb?a=1, true",
    "http://localhost:3000, http://localhost:3001, true",
    "http://127.0.0.1/cb, http://localhost:9/cb, false",
    "http://127.0.0.1/cb, http://127.0.0.1:9/cb/, false",
    "http://127.0.0.1/cb, http://127.0.0.1:9@example.org/cb, false",
    "http://localhost, http://localhost:9.example.org, false",
    "https://localhost/cb, https://localhost:9/cb, false",
    "http://wiki.localhost/cb, http://wiki.localhost:9/cb, false",
    "http://192.168.1.10/cb, http://192.168.1.10:9/cb, false"
  })
  void onlyALoopbackPortMayDiffer(String listed, String asked, boolean matches) {
    assertThat(new RedirectUris(List.of(listed)).contains(asked)).isEqualTo(matches);
  }

  @Test
  void whatWouldNotFitIsRefused() {
    assertRefused(add("Wiki", CALLBACK + "a".repeat(500)), ClientRefusal.REDIRECT_URI_INVALID);
    for (String name : List.of(" ", "two\nlines", "n".repeat(101))) {
      assertRefused(add(name, CALLBACK), ClientRefusal.NAME_INVALID);
    }
    assertThat(manage.list()).isEmpty();
  }

  @Test
  void onlyTheLatestSecretProvesAClient() {
    ManageClients.Registered added = accepted(add("Wiki", CALLBACK));
    ClientId id = added.client().id();

    ManageClients.Registered rotated = accepted(manage.rotateSecret(id, Actor.COMMAND_LINE));

    accepted(clients.authenticate(id, rotated.secret().map(Token::text)));
    assertRefused(
        clients.authenticate(id, added.secret().map(Token::text)), ClientRefusal.WRONG_SECRET);
    assertRefused(clients.authenticate(id, Optional.empty()), ClientRefusal.WRONG_SECRET);
  }

  @Test
  void aPublicClientHasNoSecret() {
    ManageClients.Draft draft =
        new ManageClients.Draft(
            "Notes", List.of(CALLBACK), List.of(), List.of(), /* isPublic= */ true);
    ClientId id = accepted(manage.add(draft, Actor.COMMAND_LINE)).client().id();

    accepted(clients.authenticate(id, Optional.empty()));
    assertRefused(clients.authenticate(id, Optional.of("guess")), ClientRefusal.WRONG_SECRET);
    assertRefused(manage.rotateSecret(id, Actor.COMMAND_LINE), ClientRefusal.HAS_NO_SECRET);
  }

  private Outcome<ManageClients.Registered> add(String name, String uri) {
    return manage.add(
        new ManageClients.Draft(name, List.of(uri), List.of(), List.of(), /* isPublic= */ false),
        Actor.COMMAND_LINE);
  }

  @Test
  void aRemovedAppLosesItsTokensAndEachChangeIsOnRecord() {
    TestApp app = TestApp.confidential(world);
    Person owner = world.person("owner@example.org");
    ExchangeTokens.Tokens tokens = app.signIn(owner);
    accepted(manage.rotateSecret(app.client().id(), COMMAND_LINE));
    assertThat(manage.list()).hasSize(1);

    accepted(manage.remove(app.client().id(), COMMAND_LINE));

    app.assertDead(tokens);
    assertThat(
            world
                .stores
                .audit()
                .matching(new AuditFilter(Optional.empty(), Optional.empty()), 0, 20))
        .map(AuditEvent::kind)
        .contains(
            EventKind.CLIENT_ADDED,
            EventKind.APP_SIGNED_IN,
            EventKind.CLIENT_SECRET_ROTATED,
            EventKind.CLIENT_REMOVED);
  }
}
