package dev.keyward.bootstrap.cli;

import dev.keyward.application.backup.Backups;
import dev.keyward.domain.audit.Actor;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The two top-level commands for backups. */
final class BackupCommands {
  private BackupCommands() {}

  @Command(
      name = "export",
      description = "Write a backup of everything but the secret. The server may go on running.")
  static final class Export implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    Export(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      return terminal.run(
          beans ->
              beans
                  .getBean(Backups.class)
                  .export(file.toString(), Actor.COMMAND_LINE)
                  .map(BackupCommands::counts));
    }
  }

  @Command(
      name = "restore",
      description =
          "Fill an empty database from a backup that was made under KEYWARD_SECRET or KEYWARD_OLD_SECRET.")
  static final class Restore implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    Restore(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      return terminal.runOnAnyDatabase(
          beans ->
              beans
                  .getBean(Backups.class)
                  .restore(file.toString(), Actor.COMMAND_LINE)
                  .map(BackupCommands::counts));
    }
  }

  private static Result counts(Map<String, Long> rows) {
    return new Result(new LinkedHashMap<>(rows));
  }
}
