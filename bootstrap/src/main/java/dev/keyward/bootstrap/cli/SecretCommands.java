package dev.keyward.bootstrap.cli;

import dev.keyward.application.admin.Resealing;
import dev.keyward.application.admin.RotateSecret;
import dev.keyward.domain.audit.Actor;
import picocli.CommandLine.Command;

@Command(name = "secret", description = "Look after the server's secret.")
final class SecretCommands {
  private final Terminal terminal;

  SecretCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "rotate",
      description =
          "Move the data from KEYWARD_OLD_SECRET to KEYWARD_SECRET. If it is cut off, run it again.")
  int rotate() {
    return terminal.run(
        beans -> beans.getBean(RotateSecret.class).rotate(Actor.COMMAND_LINE).map(this::result));
  }

  private Result result(RotateSecret.Rotation rotation) {
    Resealing.Counts resealed = rotation.resealed();
    if (resealed.unreadable() > 0) {
      terminal.remark(
          "Some records open under no secret, and were left as they are. If you have replaced the"
              + " Sealer, move them yourself; otherwise they were damaged before.");
    }
    return new Result()
        .with("secret", rotation.changed() ? "changed" : "already in force")
        .with("authenticator_apps", resealed.authenticatorApps())
        .with("signing_keys", resealed.signingKeys())
        .with("queued_mail", resealed.queuedMails())
        .with("provider_secrets", resealed.providerSecrets())
        .with("unreadable", resealed.unreadable());
  }
}
