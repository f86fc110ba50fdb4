package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.session.Device;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a User-Agent header into words, such as "Firefox on Linux". */
@Singleton
public final class Devices {
  /** In order: most browsers also name the ones that they descend from. */
  private static final List<Map.Entry<String, String>> BROWSERS =
      List.of(
          Map.entry("Edg", "Edge"),
          Map.entry("OPR/", "Opera"),
          Map.entry("SamsungBrowser", "Samsung Internet"),
          Map.entry("Firefox/", "Firefox"),
          Map.entry("FxiOS", "Firefox"),
          Map.entry("CriOS", "Chrome"),
          Map.entry("Chrome/", "Chrome"),
          Map.entry("Safari/", "Safari"));

  private static final List<Map.Entry<String, String>> SYSTEMS =
      List.of(
          Map.entry("iPhone", "iPhone"),
          Map.entry("iPad", "iPad"),
          Map.entry("Android", "Android"),
          Map.entry("CrOS", "ChromeOS"),
          Map.entry("Windows", "Windows"),
          Map.entry("Macintosh", "macOS"),
          Map.entry("Linux", "Linux"));

  private final Messages messages;

  Devices(Messages messages) {
    this.messages = messages;
  }

  public String describe(Device device) {
    Optional<String> browser = first(BROWSERS, device);
    Optional<String> system = first(SYSTEMS, device);
    return browser.isPresent() && system.isPresent()
        ? messages.text("session.device", browser.get(), system.get())
        : browser.or(() -> system).orElseGet(() -> messages.text("session.device.unknown"));
  }

  /** In no language, for a mail whose reader is not the one who sent the request. */
  public static String label(Device device) {
    return Stream.of(first(BROWSERS, device), first(SYSTEMS, device), Optional.of(device.address()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  private static Optional<String> first(List<Map.Entry<String, String>> marks, Device device) {
    return marks.stream()
        .filter(mark -> device.userAgent().contains(mark.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
