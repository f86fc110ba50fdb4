package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.web.health.MetricsToken;
import dev.keyward.domain.upkeep.Retention;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** Logs, metrics, how long the audit log is kept, and the config file. */
public record OperationSettings(
    LogFormat logFormat,
    Optional<MetricsToken> metricsToken,
    Retention retention,
    Optional<ConfigSetting> configFile) {
  /** How a log line is written. */
  public enum LogFormat {
    TEXT,
    JSON
  }

  static OperationSettings from(Variables variables) {
    return new OperationSettings(
        variables
            .parsed("KEYWARD_LOG_FORMAT", OperationSettings::parseFormat)
            .orElse(LogFormat.TEXT),
        variables.parsed("KEYWARD_METRICS_TOKEN", MetricsToken::of),
        variables
            .parsed("KEYWARD_AUDIT_DAYS", OperationSettings::parseDays)
            .orElse(Retention.DEFAULT),
        variables.parsed(
            ConfigSetting.NAME, path -> new ConfigSetting(Variables.path(path).toAbsolutePath())));
  }

  private static LogFormat parseFormat(String text) {
    return Arrays.stream(LogFormat.values())
        .filter(format -> format.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"" + text + "\" is not a format. Use text or json."));
  }

  private static Retention parseDays(String text) {
    if (!text.matches("0*[1-9][0-9]{0,4}")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a number of days. Use one from 1 to 99999.");
    }
    return new Retention(Duration.ofDays(Long.parseLong(text)));
  }
}
