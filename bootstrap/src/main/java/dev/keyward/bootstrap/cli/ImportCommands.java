package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.aspnet.AspNetExport;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.common.Time;
import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ImportAccounts;
import dev.keyward.application.movein.ImportListener;
import dev.keyward.application.movein.ImportSummary;
import dev.keyward.domain.audit.Actor;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "import", description = "Move users in from another system.")
final class ImportCommands {
  private final Terminal terminal;

  ImportCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "aspnet",
      description =
          "Import the tables of ASP.NET Core Identity from CSV files. Running it again changes nothing.")
  int aspnet(
      @Option(
              names = "--users",
              required = true,
              paramLabel = "FILE",
              description = "AspNetUsers, with a header.")
          Path users,
      @Option(
              names = "--passkeys",
              paramLabel = "FILE",
              description = "AspNetUserPasskeys, with a header.")
          @Nullable Path passkeys,
      @Option(names = "--dry-run", description = "Check and count, but write nothing.")
          boolean dryRun,
      @Option(names = "--skip-invalid", description = "Import the good rows even if some are bad.")
          boolean skipInvalid) {
    return terminal.run(
        beans -> {
          ForeignExport export =
              new AspNetExport(
                  users, Optional.ofNullable(passkeys), beans.getBean(Time.class).now());
          ImportListener listener =
              new ImportProgress(
                  terminal,
                  beans.getBean(Messages.class),
                  users,
                  Objects.requireNonNullElse(passkeys, users));
          return beans
              .getBean(ImportAccounts.class)
              .run(
                  export,
                  new ImportAccounts.Choices(dryRun, skipInvalid),
                  listener,
                  Actor.COMMAND_LINE)
              .map(
                  summary ->
                      counts(
                              counts(
                                  new Result().with("dry_run", dryRun), "users", summary.users()),
                              "passkeys",
                              summary.passkeys())
                          .with("disabled_as_locked_out", summary.lockedOut())
                          .with("need_confirmation", summary.unconfirmed())
                          .with("need_recovery_link", summary.needRecoveryLink()));
        });
  }

  private static Result counts(Result result, String what, ImportSummary.Counts counts) {
    return result
        .with(what + "_added", counts.added())
        .with(what + "_already_here", counts.alreadyHere())
        .with(what + "_left_out", counts.leftOut())
        .with(what + "_invalid", counts.invalid());
  }
}
