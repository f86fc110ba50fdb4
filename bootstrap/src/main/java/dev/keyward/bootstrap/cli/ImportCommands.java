package dev.keyward.bootstrap.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "import", description = "Move users in from another system.")
final class ImportCommands {
  private ImportCommands() {}

  /** One subcommand for each source. */
  static CommandLine of(Terminal terminal) {
    return new CommandLine(new ImportCommands())
        .addSubcommand(
            new CommandLine(new AspNetImport(terminal)).setCaseInsensitiveEnumValuesAllowed(true))
        .addSubcommand(new KeycloakImport(terminal));
  }
}
