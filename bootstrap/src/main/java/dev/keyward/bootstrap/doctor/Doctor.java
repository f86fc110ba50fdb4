package dev.keyward.bootstrap.doctor;

import dev.keyward.adapter.mailer.MailTexts;
import dev.keyward.adapter.mailer.SmtpMailer;
import dev.keyward.adapter.mailer.SmtpServer;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.mail.Mailer;
import dev.keyward.bootstrap.settings.MailSettings;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs every check, in the order in which an operator would cure what they find. */
public final class Doctor {
  private static final List<String> AFTER_SETTINGS =
      List.of("database", "clock", "secret", "mail", "disk", "backups");

  private Doctor() {}

  public static List<Finding> examine() {
    try {
      return examine(Settings.preview());
    } catch (SettingException wrong) {
      return Stream.concat(
              Stream.of(Finding.failure("settings", String.valueOf(wrong.getMessage()))),
              AFTER_SETTINGS.stream()
                  .map(check -> Finding.skipped(check, "Correct the settings first.")))
          .toList();
    }
  }

  private static List<Finding> examine(Settings settings) {
    List<Finding> findings = new ArrayList<>();
    List<String> warnings =
        Stream.concat(settings.swaps().warnings().stream(), settings.warnings().stream()).toList();
    findings.add(
        warnings.isEmpty()
            ? Finding.ok("settings", "They serve " + settings.site().url() + ".")
            : Finding.warning("settings", String.join(" ", warnings)));
    findings.addAll(
        settings
            .database()
            .map(
                database ->
                    DatabaseChecks.of(database.inspect(), settings.secrets(), Instant.now()))
            .orElseGet(DatabaseChecks::withoutDatabase));
    findings.add(
        settings
            .mail()
            .map(mail -> mail(mail, settings.site()))
            .orElse(
                Finding.skipped(
                    "mail",
                    settings.swaps().replaces(Mailer.class)
                        ? "The mailer is swapped. To try it, run: mail test ADDRESS"
                        : "KEYWARD_SMTP_URL is not set.")));
    findings.add(DiskChecks.room(settings));
    findings.add(DiskChecks.backups(settings.backups(), Instant.now()));
    settings
        .operation()
        .configFile()
        .ifPresent(file -> findings.add(ConfigCheck.of(file, settings)));
    return findings;
  }

  private static Finding mail(MailSettings mail, Site site) {
    SmtpServer server = mail.access().server();
    // Nothing is sent, so no text is needed.
    SmtpMailer.Greeting greeting =
        mail.mailer(new MailTexts(site.name(), site.url(), key -> key)).greet();
    if (!greeting.succeeded()) {
      return Finding.failure("mail", greeting.failureOrFlaw());
    }
    if (!greeting.failureOrFlaw().isEmpty()) {
      return Finding.warning("mail", greeting.failureOrFlaw());
    }
    boolean logsIn = server.login().isPresent() || mail.access().oauth().isPresent();
    return Finding.ok(
        "mail",
        "%s port %s %s. To send one, run: mail test ADDRESS"
            .formatted(
                server.host(),
                server.port(),
                logsIn ? "took the login" : "answers; no login is set"));
  }
}
