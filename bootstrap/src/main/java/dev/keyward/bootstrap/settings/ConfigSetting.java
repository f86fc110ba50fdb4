package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.config.ConfigFile;
import dev.keyward.adapter.config.Mistake;
import dev.keyward.adapter.config.Surroundings;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.domain.common.Outcome;
import java.nio.file.Path;

/** Where the config file is. It is read only on demand, so that commands work while it is wrong. */
public record ConfigSetting(Path path) {
  public static final String NAME = "KEYWARD_CONFIG_FILE";

  /** Throws a {@link SettingException} for its first mistake. */
  public ConfigFile read(Settings settings) {
    try {
      return ConfigFile.read(
          path,
          new Surroundings(
              settings.relyingParty(),
              SecretFile::read,
              reason -> new Languages(settings.theme()).forOperators().text(reason)));
    } catch (Mistake mistake) {
      throw stopFor(mistake);
    }
  }

  /**
   * The accepted value. A refusal becomes a {@link SettingException} that names its line in the
   * file.
   */
  public <T> T require(Outcome<T> outcome, ConfigFile file) {
    return outcome.either(
        value -> value,
        refusal -> {
          throw stopFor(file.locate(refusal));
        });
  }

  private SettingException stopFor(Mistake mistake) {
    return new SettingException(NAME, mistake.in(path));
  }
}
