package dev.keyward.bootstrap.cli;

import dev.keyward.bootstrap.runtime.Serve;
import dev.keyward.bootstrap.settings.ProcessText;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Parses the arguments and runs the command that they name. */
@Command(
    name = "keyward",
    description = "A passkey sign-in server. With no command, it serves.",
    footer =
        "%nCommands read the same KEYWARD_* variables as the server, and work while it runs.%nExit codes: 0 done, 1 refused or failed, 2 wrong usage or setting.")
public final class CommandLineApp implements Runnable {
  static final int FAILED = 1;
  static final int WRONG_USAGE = 2;

  private final Terminal terminal = new Terminal();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Spec @Nullable CommandSpec spec;

  private CommandLineApp() {}

  /** Returns the exit code. A server goes on running after that. */
  public static int run(String[] arguments) {
    CommandLineApp app = new CommandLineApp();
    if (arguments.length == 0) {
      return app.serve();
    }
    Terminal terminal = app.terminal;
    CommandLine parser = new CommandLine(app);
    commandsFor(arguments[0], terminal).forEach(parser::addSubcommand);
    parser
        .setParameterExceptionHandler(terminal::wrongUsage)
        .registerConverter(Path.class, CommandLineApp::path)
        .setExpandAtFiles(false);
    parser
        .getCommandSpec()
        .version("Keyward " + CommandLineApp.class.getPackage().getImplementationVersion());

    try {
      return parser.execute(ProcessText.arguments(arguments));
    } catch (SettingException unreadable) {
      return terminal.wrongUsage(
          new CommandLine.ParameterException(parser, unreadable.getMessage()), arguments);
    }
  }

  /**
   * Picocli reads all options of each command that it is given, so one that is named goes alone.
   */
  private static List<Object> commandsFor(String firstArgument, Terminal terminal) {
    List<Object> all =
        List.of(
            new UserCommands(terminal),
            new GroupCommands(terminal),
            new ClaimCommands(terminal),
            new ClientCommands(terminal),
            new HostCommands(terminal),
            new ProviderCommands(terminal),
            new ConfigCommands(terminal),
            new KeyCommands(terminal),
            new ImportCommands(),
            new BackupCommands.Export(terminal),
            new BackupCommands.Restore(terminal),
            new SecretCommands(terminal),
            new MailCommands(terminal),
            new DoctorCommand(terminal));
    List<Object> named =
        all.stream().filter(command -> nameOf(command).equals(firstArgument)).toList();
    return (named.isEmpty() ? all : named)
        .stream()
            .map(
                command ->
                    command instanceof ImportCommands imports
                        ? imports.withSources(terminal)
                        : command)
            .toList();
  }

  private static String nameOf(Object command) {
    return command.getClass().getAnnotation(Command.class).name();
  }

  private static Path path(String typed) {
    try {
      return ProcessText.path(typed);
    } catch (IllegalArgumentException unusable) {
      throw new CommandLine.TypeConversionException(unusable.getMessage());
    }
  }

  @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the result as JSON.")
  void printJson(boolean on) {
    terminal.printJson(on);
  }

  @Override
  public void run() {
    throw new CommandLine.ParameterException(
        Objects.requireNonNull(spec).commandLine(),
        "Name a command, or give no argument at all to serve.");
  }

  private int serve() {
    try {
      Serve.start(Settings.ofProcess());
      return 0;
    } catch (SettingException wrong) {
      System.err.println(wrong.getMessage());
      return WRONG_USAGE;
    }
  }
}
