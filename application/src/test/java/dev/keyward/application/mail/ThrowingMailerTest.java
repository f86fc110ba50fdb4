package dev.keyward.application.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.World;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThrowingMailerTest {
  @Test
  void aKindThatTheMailerDoesNotKnowHoldsNoOtherMailUp() {
    World world = new World();
    List<MailKind> sent = new ArrayList<>();
    Mailer older =
        mail -> {
          if (mail.kind() == MailKind.NEW_BROWSER) {
            throw new IllegalStateException("no such kind");
          }
          sent.add(mail.kind());
          return Mailer.Delivery.SENT;
        };
    world.provide(older);
    for (MailKind kind : List.of(MailKind.NEW_BROWSER, MailKind.PASSWORD_SET)) {
      world.use(Outbox.class).queue(Mail.notice(EmailAddress.of("owner@example.org"), kind, ""));
      world.pass(Duration.ofSeconds(1));
    }

    world.use(MailDelivery.class).deliverDue();

    assertThat(sent).containsExactly(MailKind.PASSWORD_SET);
    world.pass(Duration.ofHours(1));
    world.use(MailDelivery.class).deliverDue();
    assertThat(world.use(MailDelivery.class).stuck(10))
        .map(stuck -> stuck.mail().kind())
        .containsExactly(MailKind.NEW_BROWSER);
  }
}
