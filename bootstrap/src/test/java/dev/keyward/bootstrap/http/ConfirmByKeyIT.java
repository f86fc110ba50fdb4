package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import org.junit.jupiter.api.Test;

class ConfirmByKeyIT {
  private static final String CONFIRM = "/Account/Manage/ConfirmIdentity";

  @Test
  void anotherAccountsPasswordAndCodeConfirmNothing() {
    Member owner = Member.signedIn(Server.shared());
    Member other = Member.signedIn(Server.shared());
    Factors.addApp(other);
    String code = Factors.createRecoveryCodes(other).get(0);
    Reply question = owner.browser.get(CONFIRM);
    Member.logIn(owner.browser, other.email, Member.PASSWORD);

    Reply answer =
        owner.browser.submit(question, "[name=interrupted]", "keyStep", "true", "Input.Code", code);

    assertThat(answer.status()).isEqualTo(400);
    assertThat(owner.browser.get("/Account/Me").json().get("email").asString())
        .isEqualTo(owner.email);
  }
}
