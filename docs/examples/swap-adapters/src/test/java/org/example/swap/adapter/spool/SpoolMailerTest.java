package org.example.swap.adapter.spool;

import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.MailerContract;
import dev.keyward.domain.account.EmailAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

class SpoolMailerTest implements MailerContract {
  @TempDir Path spool;

  @Override
  public Mailer mailer() {
    return new SpoolMailer(spool);
  }

  @Override
  public List<String> receivedBy(EmailAddress recipient) throws IOException {
    List<String> mails = new ArrayList<>();
    try (Stream<Path> files = Files.list(spool)) {
      for (Path file : files.toList()) {
        mails.add(Files.readString(file));
      }
    }
    return mails.stream()
        .filter(mail -> mail.lines().findFirst().equals(Optional.of(recipient.toString())))
        .toList();
  }

  @Override
  public Map<String, Mailer> failingMailers() {
    return Map.of("a file is in the folder's way", new SpoolMailer(Path.of("pom.xml", "spool")));
  }
}
