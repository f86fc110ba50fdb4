package dev.keyward.bootstrap.cli;

import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.oidc.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "keys", description = "Look after the keys that sign ID tokens.")
final class KeyCommands {
  private final Terminal terminal;

  KeyCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "rotate",
      description = "Sign with a new key. The old one stays published for 30 days.")
  int rotate(
      @Option(
              names = "--withdraw-old",
              description = "Stop publishing all earlier keys at once, as after a leak.")
          boolean withdrawOld) {
    return terminal.run(
        beans -> {
          SigningKeys keys = beans.getBean(SigningKeys.class);
          SigningKey next =
              withdrawOld ? keys.replaceAll(Actor.COMMAND_LINE) : keys.rotate(Actor.COMMAND_LINE);
          return Outcome.accepted(new Result().with("kid", next.id()));
        });
  }
}
