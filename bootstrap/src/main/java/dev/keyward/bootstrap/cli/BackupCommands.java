package dev.keyward.bootstrap.cli;

import dev.keyward.application.backup.Backups;
import dev.keyward.bootstrap.runtime.FoundDatabase;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import io.micronaut.context.ApplicationContext;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The two top-level commands for backups. */
final class BackupCommands {
  private BackupCommands() {}

  /** A command on one backup file, which prints the number of records of each kind. */
  private abstract static class OnFile implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    OnFile(Terminal terminal) {
      this.terminal = terminal;
    }

    abstract Outcome<Map<String, Long>> use(Backups backups);

    Outcome<Result> perform(ApplicationContext beans) {
      Outcome<Map<String, Long>> counts = use(beans.getBean(Backups.class));
      counts
          .ifAccepted()
          .flatMap(done -> beans.getBean(Swaps.class).gapInBackups())
          .ifPresent(terminal::remark);
      return counts.map(rows -> new Result(new LinkedHashMap<>(rows)));
    }
  }

  @Command(
      name = "export",
      description = "Write a backup of everything but the secret. The server may go on running.")
  static final class Export extends OnFile {
    Export(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() {
      return terminal.runAfter(this::warnIfNew, this::perform);
    }

    /** In another folder than the server's, the backup would hold nothing. */
    private void warnIfNew(FoundDatabase database) {
      if (database.isNew()) {
        terminal.remark(
            "Warning: there was no database in "
                + database.place()
                + ", so this is the backup of a new one. Give the command the server's settings.");
      }
    }

    @Override
    Outcome<Map<String, Long>> use(Backups backups) {
      return backups.export(file.toString(), Actor.COMMAND_LINE);
    }
  }

  @Command(
      name = "restore",
      description =
          "Fill an empty database from a backup that was made under KEYWARD_SECRET or KEYWARD_OLD_SECRET.")
  static final class Restore extends OnFile {
    Restore(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() {
      return terminal.runOnAnyDatabase(this::perform);
    }

    @Override
    Outcome<Map<String, Long>> use(Backups backups) {
      return backups.restore(file.toString(), Actor.COMMAND_LINE);
    }
  }
}
