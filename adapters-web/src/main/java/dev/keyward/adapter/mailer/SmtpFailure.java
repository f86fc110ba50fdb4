package dev.keyward.adapter.mailer;

import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;

/** What a failed attempt means, and how to tell of it. */
final class SmtpFailure {
  private static final int MAX_CAUSES = 8;

  private record Cure(Pattern symptom, String advice) {
    Cure(String symptom, String advice) {
      this(Pattern.compile(symptom), advice);
    }
  }

  /** By the words of the JDK and the mail library. */
  private static final List<Cure> CURES =
      List.of(
          new Cure(
              "PKIX|trustAnchors",
              "The certificate is not trusted; name its CA in KEYWARD_SMTP_CA_FILE"),
          new Cure(
              "No name matching|No subject alternative|verify identity",
              "The certificate is for another host; use its name in the URL"),
          new Cure(
              "unrecognized SSL message",
              "The port does not begin with TLS; write smtp:// in KEYWARD_SMTP_URL"),
          new Cure(
              "STARTTLS is required but",
              "Check the port, or on a trusted network end KEYWARD_SMTP_URL with ?tls=off"),
          new Cure(
              "No authentication mechanisms",
              "The server wants another kind of login; use either a password or the"
                  + " KEYWARD_SMTP_OAUTH settings, whichever you have not"));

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

  /** The server's own words where there are any, and the cure where one is known. */
  String describe() {
    Throwable innermost = causes.get(causes.size() - 1);
    for (Cure cure : CURES) {
      if (causes.stream().anyMatch(cause -> cure.symptom().matcher(words(cause)).find())) {
        return cure.advice() + ": " + words(innermost);
      }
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

  private static String words(Throwable cause) {
    return cause instanceof UnknownHostException
        ? "the host name is unknown"
        : Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()).strip();
  }
}
