package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.aspnet.AspNetExport;
import dev.keyward.adapter.aspnet.CsvDialect;
import dev.keyward.application.movein.ForeignExport;
import dev.keyward.domain.common.PlainText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "aspnet",
    description =
        "Import the tables of ASP.NET Core Identity, from an SQLite database or CSV files. It is safe to run again.")
final class AspNetImport implements Callable<Integer> {
  enum Backslashes {
    ESCAPED,
    PLAIN
  }

  private final Terminal terminal;
  private final Set<Path> warnedOf = new HashSet<>();

  @Spec @Nullable CommandSpec spec;
  @Mixin final ImportRun run = new ImportRun();

  @Option(
      names = "--sqlite",
      paramLabel = "FILE",
      description = "The site's database. It is not changed.")
  @Nullable Path sqlite;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description = "A CSV file for each table, named like AspNetUsers.csv.")
  @Nullable Path folder;

  @Option(names = "--users", paramLabel = "FILE", description = "AspNetUsers alone, with a header.")
  @Nullable Path users;

  @Option(
      names = "--passkeys",
      paramLabel = "FILE",
      description = "With --users: AspNetUserPasskeys, with a header.")
  @Nullable Path passkeys;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of the CSV files, like windows-1250.")
  @Nullable Charset encoding;

  @Option(
      names = "--backslashes",
      paramLabel = "escaped|plain",
      description = "How files with tabs hold them, if they do not show it. mysql -B escapes them.")
  @Nullable Backslashes backslashes;

  AspNetImport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Path> given = Stream.of(sqlite, folder, users).flatMap(Stream::ofNullable).toList();
    if (given.size() != 1 || (passkeys != null && users == null)) {
      throw new CommandLine.ParameterException(
          Objects.requireNonNull(spec).commandLine(),
          "Give one of --sqlite, --folder and --users; --passkeys goes with --users.");
    }
    Path source = given.get(0);
    return users != null
        ? run.of(
            terminal,
            source,
            Objects.requireNonNullElse(passkeys, source),
            now -> open(source, now))
        : run.of(terminal, source, now -> open(source, now));
  }

  private ForeignExport open(Path source, Instant now) {
    if (sqlite != null) {
      return AspNetExport.ofSqlite(source, now);
    }
    CsvDialect dialect =
        new CsvDialect(
            Optional.ofNullable(encoding),
            Optional.ofNullable(backslashes).map(Backslashes.ESCAPED::equals),
            this::warnOfCodePage);
    return folder != null
        ? AspNetExport.ofFolder(
            source,
            dialect,
            file ->
                terminal.remark(
                    PlainText.clip(file.toString(), 300)
                        + " is named like no table, and is not read."),
            now)
        : AspNetExport.ofFiles(source, Optional.ofNullable(passkeys), dialect, now);
  }

  private void warnOfCodePage(Path file, int line) {
    if (warnedOf.add(file)) {
      terminal.remark(
          file
              + ", line "
              + line
              + ": Not UTF-8, so the file is read as Windows-1252. If it is in another code page, give --encoding.");
    }
  }
}
