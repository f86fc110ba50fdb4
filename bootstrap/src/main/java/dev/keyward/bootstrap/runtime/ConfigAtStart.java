package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.config.ConfigFile;
import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.web.admin.AppWarnings;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.config.ApplyConfig;
import dev.keyward.application.config.Change;
import dev.keyward.application.outside.ProviderGateway;
import dev.keyward.bootstrap.settings.ConfigSetting;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.outside.Provider;
import io.micronaut.context.BeanLocator;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Applies the config file before the first request, and logs what that did. */
final class ConfigAtStart {
  private static final Logger LOG = LoggerFactory.getLogger("dev.keyward");

  private final ConfigSetting setting;
  private final ConfigFile file;

  /** Reads the file, so that a mistake in it stops the start before the database is touched. */
  ConfigAtStart(ConfigSetting setting, Settings settings) {
    this.setting = setting;
    this.file = setting.read(settings);
  }

  void apply(BeanLocator beans) {
    followUp(setting.require(attempt(beans), file), beans);
  }

  private void log(ApplyConfig.Applied applied) {
    if (applied.supersededBy().isPresent()) {
      LOG.warn(
          "{} was not applied: it has revision {}, and revision {} is in force.",
          setting.path(),
          file.config().revision(),
          applied.supersededBy().get());
    } else if (applied.changes().isEmpty()) {
      LOG.info("{} is in force, and has changed nothing.", setting.path());
    }
    for (Change change : applied.changes()) {
      // These two may not have been meant.
      boolean loses =
          change.effect() == Change.Effect.REMOVED
              || change.effect() == Change.Effect.TAKEN_OVER_AND_CHANGED;
      LOG.atLevel(loses ? Level.WARN : Level.INFO)
          .log("{}: {} was {}.", setting.path(), change.entry().text(), change.text());
    }
  }

  private void followUp(ApplyConfig.Applied applied, BeanLocator beans) {
    Set<Entry> touched = applied.changes().stream().map(Change::entry).collect(Collectors.toSet());
    file.config().apps().stream()
        .filter(app -> touched.contains(app.entry()))
        .flatMap(app -> beans.getBean(AppWarnings.class).about(app.app()).stream())
        .forEach(LOG::warn);
    file.config().providers().stream()
        .filter(provider -> touched.contains(Entry.provider(provider.id())))
        .flatMap(provider -> provider.toProvider().ifAccepted().stream())
        .forEach(provider -> askInBackground(provider, beans));
  }

  private Outcome<ApplyConfig.Applied> attempt(BeanLocator beans) {
    try {
      return beans.getBean(ApplyConfig.class).apply(file.config(), this::log);
    } catch (RuntimeException fault) {
      String cause = SqlErrors.in(fault).findFirst().orElseThrow(() -> fault).getMessage();
      throw new SettingException(
          ConfigSetting.NAME
              + ": the database failed while "
              + setting.path()
              + " was applied ("
              + PlainText.clip(String.valueOf(cause).lines().findFirst().orElse(""), 300)
              + "). Start again.");
    }
  }

  /** A typo should show now, but a provider that is down must not hold the start up. */
  private static void askInBackground(Provider provider, BeanLocator beans) {
    LOG.info(
        "The redirect URI to register at provider {} is {}",
        provider.id(),
        beans.getBean(Site.class).callbackOf(provider.id()));
    ProviderGateway gateway = beans.getBean(ProviderGateway.class);
    Thread asking =
        new Thread(
            () ->
                gateway
                    .check(provider)
                    .ifRefused()
                    .ifPresent(
                        refusal ->
                            LOG.warn(
                                "Nobody can log in at provider {} until its issuer answers as one: {}",
                                provider.id(),
                                PlainText.clip(refusal.detail(), 1000))),
            "provider-check");
    asking.setDaemon(true);
    asking.start();
  }
}
