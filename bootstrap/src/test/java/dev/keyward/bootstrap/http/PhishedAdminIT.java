package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Recoveries;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import org.junit.jupiter.api.Test;

/** What an admin's password and mailbox can reach, and what does get a locked-out admin back in. */
class PhishedAdminIT {
  private static final Server SERVER = Server.shared();

  private final Member owner = Member.signedIn(SERVER);
  private final SoftwareAuthenticator key = owner.addPasskey();
  private final SoftwareAuthenticator fresh = new SoftwareAuthenticator(SERVER.origin());

  @Test
  void aPasswordChangesNoWayInUntilThePasskeyConfirms() {
    promote();
    Member phisher = owner.elsewhere();

    Reply options = phisher.browser.fetch("/Account/PasskeyCreationOptions");
    assertThat(options.status()).isEqualTo(403);
    assertThat(options.json().get("location").asString())
        .startsWith("/Account/Manage/ConfirmIdentity");
    assertThat(phisher.deletePasskey(key).page().text()).contains("needs a passkey login");
    Reply question = phisher.browser.post("/Account/Manage/RecoveryCodes");
    assertThat(
            phisher
                .browser
                .submit(question, "[name=interrupted]", "Input.CurrentPassword", Member.PASSWORD)
                .error())
        .contains("needs a login with one of its passkeys");

    String assertion =
        key.get(phisher.browser.fetch("/Account/Manage/ConfirmIdentity/Options").body());
    assertThat(
            phisher
                .browser
                .submit(question, "[name=interrupted]", "Input.CredentialJson", assertion)
                .page()
                .select(".codes li"))
        .hasSize(10);
    assertThat(adminPagesFor(phisher.addPasskey())).isEqualTo(200);
  }

  @Test
  void aKeyPlantedBeforeThePromotionOpensNothing() {
    SoftwareAuthenticator planted = owner.elsewhere().addPasskey();
    promote();

    assertThat(owner.elsewhereWith(planted).browser.get("/Admin").page().text())
        .contains("does not open the admin pages");
    assertThat(adminPagesFor(key)).isEqualTo(200);
  }

  @Test
  void neitherTheMailboxNorCodesMadeWithThePasswordAddAPasskey() {
    String code = Factors.createRecoveryCodes(owner).get(0);
    promote();
    Visitor phisher = new Visitor(SERVER);

    assertThat(
            Recoveries.addPasskey(
                    phisher, Recoveries.linkForCode(phisher, owner.email, code), fresh)
                .status())
        .isEqualTo(400);
    String link = Recoveries.mailedLink(phisher, owner.email);
    assertThat(Recoveries.addPasskey(phisher, link, fresh).status()).isEqualTo(400);
    assertThat(Recoveries.setPassword(phisher, link).status()).isEqualTo(303);
    assertThat(phisher.fetch("/Account/PasskeyCreationOptions").status()).isEqualTo(403);
    assertThat(phisher.get("/Account/Manage/LostKeys").page().text())
        .contains("takes one of your passkeys");
  }

  @Test
  void aCodeMadeWithThePasskeyAndAnOperatorsLinkDo() {
    promote();
    String code = Factors.createRecoveryCodes(owner.elsewhereWith(key)).get(0);
    Visitor visitor = new Visitor(SERVER);
    SoftwareAuthenticator another = new SoftwareAuthenticator(SERVER.origin());

    Recoveries.addPasskey(visitor, Recoveries.linkForCode(visitor, owner.email, code), fresh);
    Recoveries.addPasskey(visitor, Recoveries.operatorLink(SERVER, owner.email), another);

    assertThat(adminPagesFor(fresh)).isEqualTo(200);
    assertThat(adminPagesFor(another)).isEqualTo(200);
  }

  @Test
  void aLinkThatAStolenKeyHandedOutEndsWithThatKey() {
    promote();
    Member keeper = owner.elsewhereWith(key);
    SoftwareAuthenticator stolen = keeper.addPasskey();
    Visitor thief = owner.elsewhereWith(stolen).browser;
    String self = thief.get("/Account/Me").json().get("id").asString();
    String link =
        thief.post("/Admin/Users/" + self + "/RecoveryLink").page().select(".secret").text();
    assertThat(thief.get(link).status()).isEqualTo(200);

    keeper.deletePasskey(stolen);

    assertThat(thief.get(link).status()).isEqualTo(400);
  }

  private void promote() {
    CommandResult.json(SERVER, "group", "add", owner.email, "admin");
  }

  private int adminPagesFor(SoftwareAuthenticator used) {
    return owner.elsewhereWith(used).browser.get("/Admin").status();
  }
}
