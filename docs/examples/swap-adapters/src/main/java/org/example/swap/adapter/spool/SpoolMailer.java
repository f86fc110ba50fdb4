package org.example.swap.adapter.spool;

import dev.keyward.application.mail.Mailer;
import dev.keyward.domain.mail.Mail;
import io.micronaut.context.annotation.Primary;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** Leaves each mail in {@code ./spool} as three lines: recipient, kind and link. */
@Primary
@Singleton
final class SpoolMailer implements Mailer {
  private final Path folder;

  @Inject
  SpoolMailer() {
    this(Path.of("spool"));
  }

  SpoolMailer(Path folder) {
    this.folder = folder;
  }

  @Override
  public Delivery send(Mail mail) {
    String link = mail.link().map(URI::toString).orElse("");
    try {
      // A temporary file is owner-only, as a link must be.
      Path draft = Files.createTempFile(Files.createDirectories(folder), "draft", ".tmp");
      Files.write(draft, List.of(mail.to().toString(), mail.kind().name(), link));
      Files.move(draft, folder.resolve(UUID.randomUUID() + ".mail"));
      return Delivery.SENT;
    } catch (IOException mayPass) {
      return Delivery.DEFERRED;
    }
  }
}
