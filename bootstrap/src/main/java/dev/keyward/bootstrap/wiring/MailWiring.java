package dev.keyward.bootstrap.wiring;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.language.AccountLanguages;
import dev.keyward.application.mail.LinkAddresses;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.MailDelivery;
import dev.keyward.application.mail.MailStore;
import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.secret.Vault;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class MailWiring {
  @Singleton
  Links links(LinkStore links, LinkAddresses addresses, Randomness randomness, Time time) {
    return new Links(links, addresses, randomness, time);
  }

  @Singleton
  MailDelivery mailDelivery(MailStore queue, Vault vault, Mailer mailer, Time time) {
    return new MailDelivery(queue, vault, mailer, time);
  }

  @Singleton
  Outbox outbox(
      MailStore queue, Vault vault, Randomness randomness, Time time, AccountLanguages languages) {
    return new Outbox(queue, vault, randomness, time, languages);
  }
}
