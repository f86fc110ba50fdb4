package dev.keyward.application.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnownBrowsersTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final KnownBrowsers known = world.use(KnownBrowsers.class);

  @Test
  void onlyThisAccountsMarkForThisBrowserSparesTheNotice() {
    SignedIn user = owner.user();
    List<Bytes> others =
        List.of(
            known.markFor(user.id(), world.newBrowser()),
            known.markFor(world.person("other@example.org").user().id(), owner.browser));

    assertThat(mailAfter(user, List.of(known.markFor(user.id(), owner.browser)))).isEmpty();
    assertThat(mailAfter(user, others))
        .containsExactly(Mail.notice(owner.email, MailKind.NEW_BROWSER, "a browser"));
  }

  @Test
  void aPasskeyLoginMailsNothing() {
    assertThat(mailAfter(owner.switchTo(owner.addPasskey()), List.of())).isEmpty();
  }

  private List<Mail> mailAfter(SignedIn user, List<Bytes> marks) {
    world.deliverMail();
    known.noticeIfNew(user, owner.browser, marks, () -> "a browser");
    return world.deliverMail();
  }
}
