package dev.keyward.domain.mail;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.language.Language;
import java.net.URI;
import java.util.Optional;

/**
 * A message for the mailer to put into words.
 *
 * @param detail what the message is about, such as a passkey's name; may be empty
 * @param language the recipient's, where it is known
 */
public record Mail(
    EmailAddress to,
    MailKind kind,
    Optional<URI> link,
    String detail,
    Optional<Language> language) {
  public Mail(EmailAddress to, MailKind kind, Optional<URI> link, String detail) {
    this(to, kind, link, detail, Optional.empty());
  }

  public static Mail notice(EmailAddress to, MailKind kind, String detail) {
    return new Mail(to, kind, Optional.empty(), detail);
  }

  public static Mail withLink(EmailAddress to, MailKind kind, URI link) {
    return new Mail(to, kind, Optional.of(link), "");
  }

  public Mail in(Optional<Language> readersLanguage) {
    return new Mail(to, kind, link, detail, readersLanguage);
  }

  /** Leaves the link out, since it is a secret. */
  @Override
  public String toString() {
    return "Mail[" + kind + "]";
  }
}
