package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.mail.MailDelivery;
import dev.keyward.bootstrap.runtime.Logging;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.mail.MailRefusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "mail", description = "Check that mail goes out.")
final class MailCommands {
  private final Terminal terminal;

  MailCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "test", description = "Send one mail at once, and print the server's answer.")
  int test(@Parameters(paramLabel = "ADDRESS") String address) {
    return terminal.runOnAnyDatabase(
        beans -> {
          if (beans.getBean(Settings.class).site().mail() != Site.MailMode.ON) {
            return Outcome.refused(MailRefusal.NOT_SET_UP);
          }
          Logging.omit("dev.keyward.adapter.mailer");
          return beans
              .getBean(MailDelivery.class)
              .test(address)
              .map(answer -> new Result().with("to", address).with("answer", answer));
        });
  }
}
