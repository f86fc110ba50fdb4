package dev.keyward.application.mail;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.secret.Vault;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.MailRefusal;
import dev.keyward.domain.mail.QueuedMail;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MailDeliveryTest {
  private static final Mail MAIL =
      Mail.notice(EmailAddress.of("owner@example.org"), MailKind.ALREADY_REGISTERED, "two\nlines");

  private final World world = new World();

  @BeforeEach
  void queue() {
    world.use(Outbox.class).queue(MAIL);
  }

  @Test
  void deferredMailIsRetriedAfterAPauseUntilItIsSent() {
    world.mailer.says = Mailer.Delivery.DEFERRED;
    assertThat(world.deliverMail()).containsExactly(MAIL);
    assertThat(world.deliverMail()).isEmpty();

    world.mailer.says = Mailer.Delivery.SENT;
    world.pass(Duration.ofSeconds(2));
    assertThat(world.deliverMail()).containsExactly(MAIL);

    world.pass(Duration.ofDays(1));
    assertThat(world.deliverMail()).isEmpty();
  }

  @Test
  void rejectedMailIsDropped() {
    world.mailer.says = Mailer.Delivery.REJECTED;
    world.deliverMail();
    world.pass(Duration.ofDays(1));

    assertThat(world.deliverMail()).isEmpty();
  }

  @Test
  void mailThatOneNodeIsSendingIsLeftToIt() {
    List<Mail> sentByOtherNode = new ArrayList<>();
    Mailer slow =
        mail -> {
          sentByOtherNode.addAll(world.deliverMail());
          return Mailer.Delivery.SENT;
        };

    new MailDelivery(world.stores.mail(), world.use(Vault.class), slow, world::now).deliverDue();

    assertThat(sentByOtherNode).isEmpty();
    assertThat(world.stores.mail().due(Instant.MAX, 1)).isEmpty();
  }

  @Test
  void aMailWhoseRecipientWasChangedInTheStoreIsNotSent() {
    World site = new World();
    site.use(Outbox.class)
        .queue(Mail.notice(EmailAddress.of("owner@example.org"), MailKind.RECOVERED, ""));
    QueuedMail real = site.stores.mail().due(site.now(), 1).get(0);
    site.stores.mail().remove(real.id());
    site.stores
        .mail()
        .add(
            QueuedMail.queue(
                real.id(),
                Mail.notice(EmailAddress.of("other@example.org"), real.kind(), ""),
                real.sealedContent(),
                site.now()));

    assertThat(site.deliverMail()).isEmpty();
  }

  @Test
  void aStoreThatKeepsNoErrorsStillShowsMailThatHasFailed() {
    world.mailer.says = Mailer.Delivery.DEFERRED;
    MailDelivery delivery = world.use(MailDelivery.class);
    assertThat(delivery.stuck(9)).isEmpty();

    world.deliverMail();
    world.pass(Duration.ofSeconds(2));
    world.deliverMail();

    assertThat(delivery.stuck(9)).map(stuck -> stuck.mail().to()).containsExactly(MAIL.to());
  }

  @Test
  void aTestMailGoesPastTheQueue() {
    MailDelivery delivery = world.use(MailDelivery.class);
    accepted(delivery.test("operator@example.org"));
    assertThat(world.sentMail).map(Mail::kind).containsExactly(MailKind.TEST);

    world.mailer.says = Mailer.Delivery.DEFERRED;
    assertRefused(delivery.test("operator@example.org"), MailRefusal.NOT_ACCEPTED);
    assertThat(world.deliverMail()).containsExactly(MAIL);
  }
}
