package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.browser.ConsoleMail;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import org.junit.jupiter.api.Test;

class NewBrowserIT {
  private static final Server SERVER = Server.shared();
  private static final String NOTICE = "from a browser that is new to this account";

  @Test
  void onlyAPasswordLoginFromAnUnusedBrowserMailsANotice() {
    Member owner = Member.signedIn(SERVER);
    Visitor usedByPasskey = owner.elsewhereWith(owner.addPasskey()).browser;
    Member.logIn(owner.browser, owner.email, Member.PASSWORD);
    Member.logIn(usedByPasskey, owner.email, Member.PASSWORD);
    Visitor usedByAnother = Member.signedIn(SERVER).browser;
    usedByAnother.headers.put("X-Forwarded-For", "203.0.113.77");

    Member.logIn(usedByAnother, owner.email, Member.PASSWORD);

    ConsoleMail.await(SERVER, owner.email, "203.0.113.77");
    assertThat(SERVER.log().lines())
        .filteredOn(line -> line.contains(owner.email) && line.contains(NOTICE))
        .hasSize(1);
  }
}
