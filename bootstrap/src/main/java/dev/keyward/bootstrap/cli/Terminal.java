package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.bootstrap.runtime.Application;
import dev.keyward.bootstrap.runtime.FoundDatabase;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import io.micronaut.context.ApplicationContext;
import java.io.PrintStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Starts the application for one command, and prints what came of it. */
final class Terminal {
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private boolean json;

  void printJson(boolean on) {
    json = on;
  }

  /** The result is a {@link Result} or a list of them. Returns the exit code. */
  int run(Function<ApplicationContext, Outcome<?>> command) {
    return attempt(settings -> {}, underOwnSecret(command));
  }

  /** With a look at Keyward's own database first, before the start creates or migrates it. */
  int runAfter(Consumer<FoundDatabase> look, Function<ApplicationContext, Outcome<?>> command) {
    return attempt(settings -> FoundDatabase.of(settings).ifPresent(look), underOwnSecret(command));
  }

  private static Function<ApplicationContext, Outcome<?>> underOwnSecret(
      Function<ApplicationContext, Outcome<?>> command) {
    return context -> {
      Application.requireOwnSecret(context);
      return command.apply(context);
    };
  }

  /** For a restore, which must not tie an empty database to a secret that may be the wrong one. */
  int runOnAnyDatabase(Function<ApplicationContext, Outcome<?>> command) {
    return attempt(settings -> {}, command);
  }

  private int attempt(Consumer<Settings> first, Function<ApplicationContext, Outcome<?>> command) {
    try {
      Settings settings = Settings.ofProcess();
      first.accept(settings);
      return runWith(settings, command);
    } catch (SettingException wrong) {
      return fail("wrong-setting", String.valueOf(wrong.getMessage()), CommandLineApp.WRONG_USAGE);
    } catch (RuntimeException fault) {
      return fail("failed", describe(fault), CommandLineApp.FAILED);
    }
  }

  /** For a command whose text for people is not the plain form of its result. */
  void print(Result result, String text) {
    out.println(json ? Report.json(result) : text);
  }

  private int runWith(Settings settings, Function<ApplicationContext, Outcome<?>> command) {
    settings.databaseWarnings().forEach(this::remark);
    try (ApplicationContext context = Application.startForCommand(settings)) {
      return command
          .apply(context)
          .either(
              result -> {
                out.println(json ? Report.json(result) : Report.text(result));
                return 0;
              },
              refusal ->
                  fail(
                      refusal.reason().code(),
                      context.getBean(Messages.class).withDetail(refusal),
                      CommandLineApp.FAILED));
    }
  }

  int wrongUsage(CommandLine.ParameterException wrong, String[] arguments) {
    json = List.of(arguments).contains("--json");
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    return fail(
        "wrong-usage",
        firstLine(wrong) + " (see: " + command + " --help)",
        CommandLineApp.WRONG_USAGE);
  }

  /** The innermost cause is the one that names the trouble. */
  private static String describe(Throwable fault) {
    List<Throwable> causes = Stream.iterate(fault, Objects::nonNull, Throwable::getCause).toList();
    boolean database = causes.stream().anyMatch(SQLException.class::isInstance);
    return (database ? "The database failed: " : "The command failed: ")
        + firstLine(causes.get(causes.size() - 1));
  }

  private static String firstLine(Throwable fault) {
    String message = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
    return PlainText.clip(message.lines().findFirst().orElse(""), 300);
  }

  private int fail(String code, String message, int exitCode) {
    err.println(message);
    if (json) {
      out.println(Report.json(new Result().with("error", code).with("message", message)));
    }
    return exitCode;
  }

  /** An option that may be repeated is null when it is not given. */
  static List<String> orNone(@Nullable List<String> values) {
    return Objects.requireNonNullElse(values, List.of());
  }

  /** For progress and warnings, which are no part of the result. */
  void remark(String line) {
    err.println(line);
  }
}
