package dev.keyward.bootstrap.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "import", description = "Move users in from another system.")
final class ImportCommands {
  /** One subcommand for each source. */
  CommandLine withSources(Terminal terminal) {
    return new CommandLine(this)
        .addSubcommand(
            new CommandLine(new AspNetImport(terminal)).setCaseInsensitiveEnumValuesAllowed(true))
        .addSubcommand(new KeycloakImport(terminal));
  }
}
