package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.common.Time;
import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ImportAccounts;
import dev.keyward.application.movein.ImportSummary;
import dev.keyward.domain.audit.Actor;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Option;

/**
 * The options, the progress and the summary that every import has. A source's command mixes it in.
 */
final class ImportRun {
  @Option(names = "--dry-run", description = "Check and count, but write nothing.")
  boolean dryRun;

  @Option(names = "--skip-invalid", description = "Import the good rows even if some are bad.")
  boolean skipInvalid;

  @Option(
      names = "--trust-addresses",
      description =
          "Let users with an unconfirmed address sign in. Apps are told that it is not verified.")
  boolean trustAddresses;

  @Option(
      names = "--group",
      paramLabel = "ROLE=GROUP",
      description =
          "The group for a role, or none if GROUP is empty. Only this leads into admin. Repeatable.")
  Map<String, String> groups = new LinkedHashMap<>();

  @Option(
      names = "--provider",
      paramLabel = "THERE=HERE",
      description =
          "The provider here for the outside logins of a provider there, if its name differs. Repeatable.")
  Map<String, String> providers = new LinkedHashMap<>();

  /**
   * Returns the exit code.
   *
   * @param source the file or folder, for reports of progress
   * @param open makes the reader, given the present moment
   */
  int of(Terminal terminal, Path source, Function<Instant, ForeignExport> open) {
    return of(terminal, source, source, open);
  }

  int of(Terminal terminal, Path users, Path passkeys, Function<Instant, ForeignExport> open) {
    return terminal.run(
        beans -> {
          ForeignExport export = open.apply(beans.getBean(Time.class).now());
          try {
            return beans
                .getBean(ImportAccounts.class)
                .run(
                    export,
                    new ImportAccounts.Choices(
                        dryRun, skipInvalid, trustAddresses, groups, providers),
                    new ImportProgress(
                        terminal, beans.getBean(Messages.class), export, users, passkeys),
                    Actor.COMMAND_LINE)
                .map(summary -> result(terminal, summary));
          } finally {
            close(export);
          }
        });
  }

  private Result result(Terminal terminal, ImportSummary summary) {
    if (summary.unconfirmed() > 0) {
      terminal.remark(
          "Some users must confirm their address first. With --trust-addresses they sign in as before.");
    }
    return ImportResults.of(summary, dryRun);
  }

  /** A reader may hold temporary files with secrets in them. */
  private static void close(ForeignExport export) {
    try {
      if (export instanceof Closeable reader) {
        reader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
