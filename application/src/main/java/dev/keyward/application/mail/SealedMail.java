package dev.keyward.application.mail;

import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.language.Language;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.QueuedMail;
import java.net.URI;
import java.util.Optional;

/** Keeps a queued mail's link from whoever reads the store or changes the recipient in it. */
final class SealedMail {
  private final Vault vault;

  SealedMail(Vault vault) {
    this.vault = vault;
  }

  Bytes seal(Mail mail) {
    // A link has no space, so mail that was queued without a language reads the same way.
    String content =
        mail.link().map(URI::toString).orElse("")
            + mail.language().map(language -> " " + language.tag()).orElse("")
            + "\n"
            + mail.detail();
    return vault.seal(Bytes.utf8(content), SealedAs.mail(mail.to()));
  }

  Optional<Mail> open(QueuedMail queued) {
    return vault
        .openStored(queued.sealedContent(), SealedAs.mail(queued.to()))
        .map(
            content -> {
              String[] headAndDetail = content.toUtf8().split("\n", 2);
              String[] head = headAndDetail[0].split(" ", 2);
              Optional<URI> link =
                  Optional.of(head[0]).filter(text -> !text.isEmpty()).map(URI::create);
              return new Mail(
                  queued.to(),
                  queued.kind(),
                  link,
                  headAndDetail[1],
                  head.length == 2 ? Language.parse(head[1]) : Optional.empty());
            });
  }
}
