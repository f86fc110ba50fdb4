package dev.keyward.adapter.config;

import dev.keyward.application.config.Config;
import dev.keyward.application.config.DeclaredApp;
import dev.keyward.application.config.DeclaredHost;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.outside.ProviderDraft;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A config file that has been read, and found sound in itself. */
public final class ConfigFile {
  private static final List<String> KEYS =
      List.of("apps", "hosts", "providers", "retired-issuers", "revision");

  /** By a name such as "app wiki". */
  private final Map<String, Integer> lines = new HashMap<>();

  private final Surroundings surroundings;
  private final Config config;

  private ConfigFile(Path file, Surroundings surroundings) {
    this.surroundings = surroundings;
    Section top = new Section(YamlTree.read(file), "The file", KEYS, file, surroundings);
    this.config =
        new Config(
            file.toString(),
            revision(top),
            top.entries("apps", "An app", AppEntry.KEYS).stream().map(this::app).toList(),
            top.entries("hosts", "A host", HostEntry.KEYS).stream().map(this::host).toList(),
            top.entries("providers", "A provider", ProviderEntry.KEYS).stream()
                .map(this::provider)
                .toList(),
            Set.copyOf(top.texts("retired-issuers", Outcome::accepted)));
    // Left standing, it would let a later slip remove the provider.
    for (ProviderDraft provider : config.providers()) {
      if (config.retiredIssuers().contains(provider.issuer())) {
        throw top.mistake(
            "retired-issuers",
            "has the issuer of provider " + provider.id() + ". Take one of the two out.");
      }
    }
  }

  /** Throws a {@link Mistake} for the first one. */
  public static ConfigFile read(Path file, Surroundings surroundings) {
    return new ConfigFile(file, surroundings);
  }

  public Config config() {
    return config;
  }

  /**
   * For a refusal to apply it, whose detail names an entry. One that has left the file has no line.
   */
  public Mistake locate(Refusal refusal) {
    return new Mistake(
        lines.getOrDefault(refusal.detail(), Mistake.NO_LINE),
        refusal.detail() + ": " + surroundings.words().apply(refusal.reason()));
  }

  private DeclaredApp app(Section entry) {
    DeclaredApp app = AppEntry.read(entry);
    once(app.entry().text(), entry.lineOf("id"));
    return app;
  }

  private DeclaredHost host(Section entry) {
    DeclaredHost host = HostEntry.read(entry, surroundings.keyward());
    once(host.entry().text(), entry.lineOf("host"));
    return host;
  }

  private ProviderDraft provider(Section entry) {
    ProviderDraft provider = ProviderEntry.read(entry);
    once(Entry.provider(provider.id()).text(), entry.lineOf("id"));
    once("issuer " + provider.issuer(), entry.lineOf("issuer"));
    return provider;
  }

  private void once(String name, int line) {
    Integer first = lines.putIfAbsent(name, line);
    if (first != null) {
      throw new Mistake(line, "The " + name + " is declared twice, first on line " + first + ".");
    }
  }

  private static long revision(Section top) {
    String text = top.text("revision").orElse("0");
    if (!text.matches("[0-9]{1,18}")) {
      throw top.mistake("revision", "must be a whole number of up to 18 digits.");
    }
    return Long.parseLong(text);
  }
}
