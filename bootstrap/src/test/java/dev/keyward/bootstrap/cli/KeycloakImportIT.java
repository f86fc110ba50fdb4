package dev.keyward.bootstrap.cli;

import static dev.keyward.adapter.keycloak.RealmExport.APP_SECRET;
import static dev.keyward.adapter.keycloak.RealmExport.CLIENT_SECRET;
import static dev.keyward.adapter.keycloak.RealmExport.PASSWORD;
import static dev.keyward.adapter.keycloak.RealmExport.client;
import static dev.keyward.adapter.keycloak.RealmExport.idOf;
import static dev.keyward.adapter.keycloak.RealmExport.key;
import static dev.keyward.adapter.keycloak.RealmExport.otp;
import static dev.keyward.adapter.keycloak.RealmExport.password;
import static dev.keyward.adapter.keycloak.RealmExport.realm;
import static dev.keyward.adapter.keycloak.RealmExport.user;
import static dev.keyward.adapter.keycloak.RealmExport.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.Totp;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class KeycloakImportIT {
  private final Server server = Server.start(Server.newMysqlDatabase());

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aRealmMovesInAndItsPeopleSignInToItsApp() {
    SoftwareAuthenticator passkey = enrolled("a");
    SoftwareAuthenticator securityKey = enrolled("b");
    write(
        server.home().resolve("town.json"),
        realm(
            "webAuthnPolicyRpId",
            "old.example.org",
            "users",
            List.of(
                user(
                    "a",
                    "groups",
                    List.of("/admin", "/staff"),
                    "credentials",
                    List.of(key("webauthn-passwordless", passkey.id(), passkey.publicKey()))),
                user(
                    "b",
                    "credentials",
                    List.of(
                        password(),
                        otp(APP_SECRET, "algorithm", "HmacSHA256", "digits", 8),
                        key("webauthn", securityKey.id(), securityKey.publicKey()))),
                user("c", "email", "")),
            "clients",
            List.of(
                client("wiki", "directAccessGrantsEnabled", true),
                client("asks", "consentRequired", true))));

    CommandResult done =
        CommandResult.of(server, "import", "keycloak", "town.json", "--skip-invalid");

    assertThat(done.exitCode()).as(done.err()).isZero();
    assertThat(done.out())
        .contains(
            "users_added: 2",
            "passkeys_added: 2",
            "apps_added: 1",
            "passkeys_for_another_rp_id: 1");
    assertThat(done.err())
        .containsPattern("town.json, line \\d+ \\(user 3\\): The user has no email address")
        .contains("asks: consentRequired", "wiki: directAccessGrantsEnabled")
        .doesNotContain(CLIENT_SECRET);

    Visitor byPasskey = new Visitor(server);
    Member.logIn(byPasskey, passkey);
    OidcClient wiki = new OidcClient("wiki", CLIENT_SECRET);
    JsonNode tokens = wiki.redeem(server, wiki.authorize(byPasskey, "openid+groups")).json();
    JsonNode claims = OidcClient.userInfo(server, tokens).json();
    assertThat(claims.get("sub").asString()).isEqualTo(idOf("a"));
    assertThat(claims.get("groups").toString()).isEqualTo("[\"imported-admin\",\"staff\"]");

    Visitor byCode = new Visitor(server);
    assertThat(Member.logIn(byCode, securityKey).error()).contains("second factor only");
    assertThat(Member.logIn(byCode, "b@example.org", PASSWORD).location())
        .isEqualTo("/Account/LoginWith2fa");
    Totp app = new Totp(Bytes.utf8(APP_SECRET), new Totp.Variant("SHA256", 8, 30));
    byCode.post("/Account/LoginWith2fa", "Input.Code", app.codeAt(Instant.now()));
    assertThat(byCode.isSignedIn()).isTrue();
  }

  private SoftwareAuthenticator enrolled(String name) {
    SoftwareAuthenticator key = new SoftwareAuthenticator(server.origin());
    key.create(
        "{\"challenge\":\"AAAA\",\"user\":{\"id\":\""
            + Bytes.utf8(idOf(name)).toBase64Url()
            + "\"}}");
    return key;
  }
}
