package dev.keyward.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A site that takes invited people only, and has no mail server. */
class InvitationIT {
  @RegisterExtension final People people = new People();

  @Test
  void theOperatorsLinkIsTheOnlyWayIn() {
    try (Server server = Server.start(Map.of("KEYWARD_SIGNUP", "invite"))) {
      Person guest = people.visitorTo(server);
      guest.page.navigate("/Account/Register");
      guest.sees("Accounts here are by invitation");
      PageAudit.check(guest, "sign-up-closed");
      assertThat(
              new Visitor(server)
                  .post(
                      "/Account/Register",
                      "Input.Email",
                      guest.email,
                      "Input.Password",
                      Person.PASSWORD,
                      "Input.ConfirmPassword",
                      Person.PASSWORD)
                  .error())
          .contains("by invitation");

      String link =
          CommandResult.json(server, "user", "invite", guest.email).get("link").asString();
      guest.page.navigate(link);
      guest.sees(guest.email);
      PageAudit.check(guest, "invitation");
      guest.submit("Sign up with a passkey");

      assertThat(guest.loggedInAs()).contains(guest.email);
      assertThat(new Visitor(server).get(link).status()).isEqualTo(400);
    }
  }
}
