package dev.keyward.application.config;

import static dev.keyward.application.testing.World.accepted;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.outside.Outsider;
import dev.keyward.application.testing.World;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.outside.ProviderDraft;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A config file that a test writes and rewrites. */
public final class ConfigDraft {
  public static final String FILE = "/etc/keyward.yaml";
  public static final String SECRET = "0123456789abcdef0123456789abcdef";
  public static final String CALLBACK = "https://app.example.org/callback";

  private final World world;
  private final List<DeclaredApp> apps = new ArrayList<>();
  private final List<DeclaredHost> hosts = new ArrayList<>();
  private final List<ProviderDraft> providers = new ArrayList<>();
  private final Set<String> retired = new HashSet<>();
  private long revision;

  public ConfigDraft(World world) {
    this.world = world;
  }

  /** An empty secret makes it public. */
  public ConfigDraft app(String id, String secret, String... groups) {
    AppOptions options =
        secret.isEmpty()
            ? AppOptions.DEFAULT
            : AppOptions.DEFAULT.with(AppSwitch.CLIENT_CREDENTIALS);
    apps.add(
        accepted(
            DeclaredApp.of(
                new ClientId(id),
                new ManageClients.Draft(
                    "Wiki",
                    List.of(CALLBACK),
                    List.of(),
                    List.of(groups),
                    secret.isEmpty(),
                    options),
                unlessEmpty(secret))));
    return this;
  }

  public ConfigDraft host(String name, HostChanges changes, String... groups) {
    hosts.add(
        accepted(DeclaredHost.of(name, List.of(groups), changes, world.use(RelyingParty.class))));
    return this;
  }

  public ConfigDraft provider(String id, String issuer, String secret) {
    return provider(new ProviderDraft(id, "Corp", issuer, "keyward", unlessEmpty(secret)));
  }

  public ConfigDraft provider(ProviderDraft draft) {
    providers.add(draft);
    return this;
  }

  /** The app wiki, the host files.example.org and the provider corp. */
  public ConfigDraft oneOfEach() {
    return app("wiki", SECRET)
        .host("files.example.org", HostChanges.NONE, "staff")
        .provider(Outsider.PROVIDER, Outsider.ISSUER, "the secret");
  }

  public ConfigDraft retiring(String issuer) {
    retired.add(issuer);
    return this;
  }

  public ConfigDraft revision(long number) {
    revision = number;
    return this;
  }

  public Config config() {
    return new Config(FILE, revision, apps, hosts, providers, retired);
  }

  public Outcome<ApplyConfig.Applied> attempt() {
    return world.use(ApplyConfig.class).apply(config(), committed -> {});
  }

  /** Each change, as in "app wiki added". */
  public List<String> apply() {
    return accepted(attempt()).changes().stream()
        .map(change -> change.entry().text() + " " + change.effect().text())
        .toList();
  }

  private static Optional<String> unlessEmpty(String text) {
    return Optional.of(text).filter(given -> !given.isEmpty());
  }
}
