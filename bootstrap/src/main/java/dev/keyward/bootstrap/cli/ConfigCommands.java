package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.config.ConfigFile;
import dev.keyward.application.config.ApplyConfig;
import dev.keyward.application.declared.Declared;
import dev.keyward.bootstrap.runtime.FoundDatabase;
import dev.keyward.bootstrap.settings.ConfigSetting;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.Entry;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "config", description = "Look after what KEYWARD_CONFIG_FILE declares.")
final class ConfigCommands {
  private final Terminal terminal;

  ConfigCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "check", description = "List what the next start would change. Applies nothing.")
  int check() {
    return terminal.runAfter(
        ConfigCommands::requireNoUpgrade,
        beans -> {
          Settings settings = beans.getBean(Settings.class);
          ConfigSetting setting =
              settings
                  .operation()
                  .configFile()
                  .orElseThrow(
                      () ->
                          new SettingException(
                              ConfigSetting.NAME + " is not set. Set it to the file to check."));
          ConfigFile file = setting.read(settings);
          ApplyConfig.Applied preview =
              setting.require(beans.getBean(ApplyConfig.class).preview(file.config()), file);
          if (preview.supersededBy().isPresent()) {
            throw new SettingException(
                "%s would not be applied: it has revision %s, and revision %s is in force. Raise its revision."
                    .formatted(
                        setting.path(), file.config().revision(), preview.supersededBy().get()));
          }
          return Outcome.accepted(
              preview.changes().stream()
                  .map(
                      change ->
                          result(change.entry())
                              .with("would_be", change.effect().text())
                              .with("keys", change.keys()))
                  .toList());
        });
  }

  @Command(
      name = "release",
      description =
          "Hand all declared apps, hosts and providers back to the admin pages and commands, as they are.")
  int release() {
    return terminal.run(
        beans -> {
          Declarations released = beans.getBean(Declared.class).release(Actor.COMMAND_LINE);
          if (beans.getBean(Settings.class).operation().configFile().isPresent()) {
            terminal.remark("The next start takes over again whatever the file then holds.");
          }
          return Outcome.accepted(
              Stream.of(Entry.Kind.values())
                  .flatMap(kind -> released.of(kind).stream())
                  .map(ConfigCommands::result)
                  .toList());
        });
  }

  private static Result result(Entry entry) {
    return new Result().with("kind", Choices.text(entry.kind())).with("id", entry.id());
  }

  /** A check must not take a site past the point where its present version can run. */
  private static void requireNoUpgrade(FoundDatabase database) {
    if (database.isOfAnEarlierVersion()) {
      throw new SettingException(
          "The database is that of an earlier version, and this check would upgrade it. To check the file alone, run: doctor");
    }
  }
}
