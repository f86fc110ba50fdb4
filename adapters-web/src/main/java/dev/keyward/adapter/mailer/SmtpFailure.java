package dev.keyward.adapter.mailer;

import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;

/** What a failed attempt means, and how to tell of it. */
final class SmtpFailure {
  private static final int MAX_CAUSES = 8;

  private final List<Throwable> causes;

  SmtpFailure(Exception failure) {
    causes =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(MAX_CAUSES)
            .toList();
  }

  boolean recipientRefusedForGood() {
    return causes.stream()
        .anyMatch(
            cause ->
                cause instanceof SMTPAddressFailedException refusal
                    && RecipientBlame.isClear(
                        refusal.getReturnCode(), String.valueOf(refusal.getMessage())));
  }

  boolean concernsTls() {
    return causes.stream().anyMatch(SSLException.class::isInstance)
        || mentions("verify identity of server");
  }

  /** The server's own words where there are any, and the cure where one is known. */
  String describe() {
    Throwable innermost = causes.get(causes.size() - 1);
    if (mentions("PKIX") || mentions("trustAnchors")) {
      return "The certificate is not trusted; name its CA in KEYWARD_SMTP_CA_FILE: "
          + words(innermost);
    }
    if (mentions("STARTTLS is required")) {
      return "The server offers no STARTTLS; check the port, or on a trusted network end"
          + " KEYWARD_SMTP_URL with ?tls=off";
    }
    if (innermost instanceof SMTPAddressFailedException) {
      return words(innermost);
    }
    if (causes.get(0) instanceof org.eclipse.angus.mail.util.MailConnectException failed) {
      return "Cannot connect to %s port %s; check KEYWARD_SMTP_URL: %s"
          .formatted(failed.getHost(), failed.getPort(), words(innermost));
    }
    return causes.stream().map(SmtpFailure::words).distinct().collect(Collectors.joining(": "));
  }

  private boolean mentions(String words) {
    return causes.stream().anyMatch(cause -> words(cause).contains(words));
  }

  private static String words(Throwable cause) {
    return cause instanceof UnknownHostException
        ? "the host name is unknown"
        : Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()).strip();
  }
}
