package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.aspnet.AspNetExport;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "aspnet", description = "Import the tables of ASP.NET Core Identity.")
final class AspNetImport implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin final ImportRun run = new ImportRun();

  @Option(
      names = "--users",
      required = true,
      paramLabel = "FILE",
      description = "AspNetUsers, with a header.")
  @Nullable Path users;

  @Option(
      names = "--passkeys",
      paramLabel = "FILE",
      description = "AspNetUserPasskeys, with a header.")
  @Nullable Path passkeys;

  AspNetImport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path file = Objects.requireNonNull(users);
    return run.of(
        terminal,
        file,
        Objects.requireNonNullElse(passkeys, file),
        now -> new AspNetExport(file, Optional.ofNullable(passkeys), now));
  }
}
