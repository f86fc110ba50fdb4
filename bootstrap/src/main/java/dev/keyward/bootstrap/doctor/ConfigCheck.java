package dev.keyward.bootstrap.doctor;

import dev.keyward.adapter.gateway.NimbusGateway;
import dev.keyward.application.config.Config;
import dev.keyward.application.outside.ProviderGateway;
import dev.keyward.bootstrap.settings.ConfigSetting;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import java.time.Instant;
import java.util.List;

/** Reads the config file and its secrets, and asks its providers. Nothing is applied. */
final class ConfigCheck {
  private static final String CHECK = "config";

  private ConfigCheck() {}

  static Finding of(ConfigSetting setting, Settings settings) {
    Config config;
    try {
      config = setting.read(settings).config();
    } catch (SettingException wrong) {
      return Finding.failure(CHECK, String.valueOf(wrong.getMessage()));
    }
    ProviderGateway gateway = new NimbusGateway(settings.site()::callbackOf, Instant::now);
    List<String> silent =
        config.providers().stream()
            .flatMap(
                provider ->
                    provider
                        .toProvider()
                        .then(gateway::check)
                        .ifRefused()
                        .map(
                            why -> "Provider " + provider.id() + " cannot be used: " + why.detail())
                        .stream())
            .toList();
    return silent.isEmpty()
        ? Finding.ok(
            CHECK,
            "%s is sound in itself (apps: %s, hosts: %s, providers: %s). To see what it would change, run: config check"
                .formatted(
                    setting.path(),
                    config.apps().size(),
                    config.hosts().size(),
                    config.providers().size()))
        : Finding.warning(CHECK, String.join(" ", silent));
  }
}
